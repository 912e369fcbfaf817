"""What any run needs: logs, workers, outputs that appear whole, and figures.

It may import only the errors.
"""
