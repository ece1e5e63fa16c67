"""What generated code needs while it runs. Nothing here imports SymPy."""
