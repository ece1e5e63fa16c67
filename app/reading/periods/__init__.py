"""Claims triangles, from the layouts that actuaries hold them in."""
