"""Search results: telling each file's format and role, and reading it into our tables.

It may import its own folders, and all that `formats` may.
"""
