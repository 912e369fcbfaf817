"""What users bring beside their results: designs, databases, gene maps and lists.

It may import `files` and all that it may.
"""
