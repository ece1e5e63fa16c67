"""A case over its business plan. The spec holds every formula; this only loops and hands figures on."""
