"""Other programs' tables of ion intensities, one module each, read as our XIC groups.

It may import `formats.search.common`, `files` and all that they may.
"""
