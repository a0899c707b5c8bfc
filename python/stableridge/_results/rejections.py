"""The stretches that `find_filaments` turned down."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats

# Stored files number them in this order.
REASONS = ("weak", "short", "blob", "edge", "duplicate", "outside")


class Rejections(NamedTuple):
    """The strongest first."""

    middles: Floats
    # The bandwidth, the length and the significance.
    numbers: Floats
    reasons: Sequence[str]
    # Whether the search did find curves, which were then cut back.
    pruned: bool = False

    def measures(self) -> dict[str, NDArray[Any]]:
        numbers = dict(zip(("bandwidth", "length", "significance"), self.numbers.T, strict=True))
        return {**numbers, "reason": np.array(self.reasons, str)}

    def nearest_miss(self) -> str:
        """How near the search came to having a curve, in words."""
        if self.pruned:
            return "all were pruned"
        for significance, reason in zip(self.numbers[:, 2], self.reasons, strict=True):
            if reason in ("weak", "short"):
                short = ", but is too short" * (reason == "short")
                return f"the strongest candidate has significance {significance:.2f}{short}"
        return "no candidate had the shape of a line" if self.reasons else "there was no candidate"
