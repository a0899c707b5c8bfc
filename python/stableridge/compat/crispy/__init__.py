"""`scms` and `image_ridge_find` of crispy-learn 1.3.1. The package itself can also stand in for `scms`."""

from . import image_ridge_find as image_ridge_find
from . import scms as scms
from .scms import find_ridge

__all__ = ["find_ridge"]
