"""Finds spec files and reads them as strict YAML."""
