"""Aligning runs, and gathering each ion's XICs across them.

It may import the shared modules of `xic`, and all that they may.
"""
