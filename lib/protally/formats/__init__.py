"""What outside files mean. Formats know the tables, and nothing of the steps.

It may import `files` and all that it may.
"""
