"""From one run's MS1 scans to its XICs.

It may import the shared modules of `xic`, and all that they may.
"""
