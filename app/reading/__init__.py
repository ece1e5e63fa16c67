"""Reads what users have (cases, tables, workbooks, Python values) into the engine's `Data`."""
