"""Turns one sheet into checked columns."""
