"""Spectral counts: adjustment for shared peptides, NSAF, the account and the `count` chain.

It may import `proteins` and all that it may, but not `xic`.
"""
