"""Generators of studies with a known truth, for tests, examples and benchmarks."""
