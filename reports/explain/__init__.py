"""Where one figure, or one position's charge, comes from."""
