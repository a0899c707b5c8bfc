"""The modules of sconce-scms 0.1.2, but for those that need Ray."""

from . import DirLinSCMS, DirSCMS, EucSCMS, FilaAttr, utils

__all__ = ["DirLinSCMS", "DirSCMS", "EucSCMS", "FilaAttr", "utils"]
