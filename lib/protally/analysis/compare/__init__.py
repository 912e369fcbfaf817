"""Which proteins differ between conditions: the models, the tests and the volcano plot.

It may import the loose modules of `analysis`, and all that they may.
"""
