"""A module for each file format, to read or to write."""
