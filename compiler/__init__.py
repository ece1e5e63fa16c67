"""Turns a model into fast functions, gradients and sheet formulas."""
