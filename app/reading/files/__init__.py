"""Opens files and frames as sheets of cells, before their meaning is known."""
