"""The settings, quirks and table layouts of the programs that protally replaces.

It may import `exports` and all that it may.
"""
