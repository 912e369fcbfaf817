"""From tables to answers: comparisons, complexes, linearity and the report.

It may import `exports` and all that it may.
"""
