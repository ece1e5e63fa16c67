"""The formula language: its parser, functions and units."""
