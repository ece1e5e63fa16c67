"""Runs cases. The public names are those that `solvspec` itself exports."""
