"""What the readers of search results share: columns, hits, scores, runs and notations.

It may import `files` and all that it may.
"""
