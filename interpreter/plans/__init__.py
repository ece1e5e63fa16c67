"""The graph of arrays that a run evaluates, and what it says about itself."""
