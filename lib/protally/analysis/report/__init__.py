"""The report on a study: its numbers, figures, sentences and page.

It may import the rest of `analysis`, and all that it may.
"""
