"""The simulator of pictures."""
