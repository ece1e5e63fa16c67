"""Prints a plan as NumPy source on whole arrays."""
