"""Readers of files that hold points, and the field that a table gives."""
