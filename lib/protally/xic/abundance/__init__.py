"""From the areas of ions to the abundances of proteins.

It may import the shared modules of `xic`, and all that they may.
"""
