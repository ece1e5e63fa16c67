"""Reads a case, from YAML or from a filled workbook."""
