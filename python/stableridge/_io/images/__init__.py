"""Readers of files that hold pixels, and the field that a stack gives."""
