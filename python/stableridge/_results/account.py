"""What a search has to say of itself, besides its curves."""

from typing import NamedTuple

from .._base.checks import Floats, counted
from .._fields.domains import Box, Shell
from . import extent
from .network import Network
from .rejections import Rejections


class Account(NamedTuple):
    bandwidths: Floats
    rejections: Rejections
    # If there is no curve: whether the valleys of an image would give some.
    other_way: bool = False
    # The share of a segmentation's pixels that are no ground.
    filled: float = 0.0
    # The domain, from which the area or volume that was searched is found when it is needed; or that size.
    searched: Box | Shell | float | None = None

    def extent(self, network: Network) -> float:
        """NaN if nothing bounds it."""
        if isinstance(self.searched, float):
            return self.searched
        return extent.searched(network.backend, self.searched)

    def ladder(self, network: Network) -> str:
        """How the data were searched, in words."""
        ladder, image = self.bandwidths, network.backend.grid is not None
        if network.label_values is not None:
            inverted = f" on {self.filled:.0%} of the pixels (dark the other way traces the rest)"
            labels = counted(len(network.label_values) - 1, "label")
            return f"taken as a segmentation with {labels}" + inverted * (self.filled > 0.75)
        if not len(ladder):
            return "taken as a picture" if image else "as it was traced"
        taken = "taken as a picture, at " * image
        if len(ladder) == 1:
            return f"{taken}bandwidth {ladder[0]:.3g}"
        return f"{taken}{counted(len(ladder), 'bandwidth')} from {ladder[0]:.3g} to {ladder[-1]:.3g}"

    def why_empty(self, other_way: str = "with dark the other way") -> str:
        """How near an empty result came to having a curve, in words."""
        return self.rejections.nearest_miss() + (f"; {other_way}, there are lines" if self.other_way else "")
