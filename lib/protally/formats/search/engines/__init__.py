"""One module for each program's own format.

It may import `search.common`, and all that it may.
"""
