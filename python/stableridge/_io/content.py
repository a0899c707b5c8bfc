"""What a reader returns."""

from .images.stack import Stack
from .tables.table import Table

Content = Table | Stack
