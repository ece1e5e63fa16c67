"""Prints a plan as loops over blocks of one long axis, with kernels for Numba."""
