"""Quantification by extracted ion chromatograms (Khan et al. 2009), and the `xic` chain.

It may import `proteins` and all that it may, but not `counting`.
"""
