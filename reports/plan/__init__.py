"""A projection over a business plan: its figures, and the tables and documents that show them."""
