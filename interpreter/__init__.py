"""Reads, overlays and checks specs into a frozen model, and evaluates it in high precision."""
