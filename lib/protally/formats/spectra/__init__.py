"""The MS1 scans of mzML and mzXML, and their binary arrays.

It may import `files` and all that it may.
"""
