"""Numbers, dates and labels, from the ways in which people write them."""
