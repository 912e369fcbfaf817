"""XML as a safe stream of elements, or as columns of their attributes.

It may import `runtime`, and the modules of `files` that open a file.
"""
