"""Abacus and Morpheus Spectral Counter, as settings and layouts over the counting steps."""
