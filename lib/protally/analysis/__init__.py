"""From tables to answers: complexes, linearity, comparisons and the report."""
