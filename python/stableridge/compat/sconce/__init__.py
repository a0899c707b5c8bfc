"""`EucSCMS` and `DirSCMS` of sconce-scms 0.1.2."""

from . import DirSCMS, EucSCMS

__all__ = ["DirSCMS", "EucSCMS"]
