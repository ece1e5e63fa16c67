"""The formula book of a regime, and the redline between two."""
