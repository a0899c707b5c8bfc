"""The mathematics in plain NumPy, written for clarity. It shares no code or method with the core."""

from .fields import compact_derivatives, gaussian_derivatives, log_derivatives
from .ridges import geometry, iterate, kde_geometry

__all__ = [
    "compact_derivatives",
    "gaussian_derivatives",
    "geometry",
    "iterate",
    "kde_geometry",
    "log_derivatives",
]
