"""Stored results: tables of quantities, and the SQLite database.

It may import `files` and all that it may.
"""
