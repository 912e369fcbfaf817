"""Morpheus Spectral Counter: its settings, its pooled shares and its tables.

It may import all that `compat` may, but not `abacus`.
"""
