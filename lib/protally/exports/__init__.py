"""Results in the forms that spreadsheets, databases and other programs take.

It may import `counting`, `xic` and all that they may.
"""
