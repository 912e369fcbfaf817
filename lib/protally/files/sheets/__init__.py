"""Delimited text and workbooks as lines, cells, numbers and typed tables.

It may import the modules of `files` that open a file, `tables` and `runtime`.
"""
