"""The calls of other SCMS packages, on this core. docs/compat.md lists what differs."""

from . import crispy, dredge, sconce

__all__ = ["crispy", "dredge", "sconce"]
