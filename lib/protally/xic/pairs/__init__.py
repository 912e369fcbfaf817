"""Light and heavy XICs of one ion, and the protein ratios that follow from them.

It may import the shared modules of `xic`, and all that they may.
"""
