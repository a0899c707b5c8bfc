"""What the searches return, with its tables and pictures."""
