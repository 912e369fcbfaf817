"""Formats that many programs write, such as pepXML, protXML and mzIdentML.

It may import `search.common`, and all that it may.
"""
