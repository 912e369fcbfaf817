"""Comparing peptide sequences as a mass spectrometer does."""

import pandas as pd


def as_leucine(sequences: pd.Series) -> pd.Series:
    """Write every I as L. They weigh the same, so tools swap them freely."""
    return sequences.str.replace("I", "L", regex=False)
