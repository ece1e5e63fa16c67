"""Turns spec files into a frozen model."""
