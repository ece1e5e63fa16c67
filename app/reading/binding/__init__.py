"""Checks inputs against a model, and encodes them for the engine."""
