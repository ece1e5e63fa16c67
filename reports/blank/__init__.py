"""A blank case for a user to fill in."""
