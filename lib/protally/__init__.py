"""Protein quantification from mass spectrometry."""
