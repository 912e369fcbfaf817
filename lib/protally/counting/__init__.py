"""Spectral counting: filters, inference, representatives, genes, adjustment and NSAF."""
