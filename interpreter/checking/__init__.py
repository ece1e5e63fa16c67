"""Checks a model's names, types, units, axes and cycles."""
