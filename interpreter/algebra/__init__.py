"""Rules as SymPy expressions that a user can differentiate, print and evaluate."""
