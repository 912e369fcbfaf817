"""What Abacus does differently from `count`: its ions, its cuts, and its choice of proteins.

It may import Abacus's `parameters` and `files`, and all that `compat` may.
"""
