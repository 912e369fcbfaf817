"""Protein groups from peptides alone: matching, parsimony and the protein FDR.

It may import what `proteins` may.
"""
