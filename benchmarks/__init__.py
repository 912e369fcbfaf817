"""Measurements of speed, memory and accuracy. `make benchmark` runs them all."""
