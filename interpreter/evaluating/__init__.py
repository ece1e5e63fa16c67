"""Evaluates a plan in high precision, and keeps what any evaluation leaves."""
