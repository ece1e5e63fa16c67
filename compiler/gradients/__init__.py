"""Adds derivatives to a plan, and reads them from its run."""
