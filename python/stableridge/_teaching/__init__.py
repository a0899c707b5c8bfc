"""Teaching the line map from a user's own examples. Only `network` and `fitting` import PyTorch."""
