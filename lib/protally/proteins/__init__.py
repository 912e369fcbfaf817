"""From peptides to reported proteins: inference, FDR, filters, representatives and genes.

It may import `psms` and all that it may.
"""
