"""Reads a model's entries: their figures, their texts and what they use."""
