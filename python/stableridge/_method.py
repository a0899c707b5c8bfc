"""Whether the lattice or the direct sum is cheaper for a job, judged from the data and the call alone."""

import math
from typing import NamedTuple

import numpy as np

from . import _core
from ._samples import Samples

# Nanoseconds on one core, fitted with benchmarks/test_method.py. Only their ratios matter.
_TREE_LEVEL = 28.0  # for each sample, and up to twice that beyond the cache
_PAIR = {2: 2.2, 3: 3.0}
_WALK = 60.0  # for each level of the tree, in one evaluation
_SPREAD = {2: 55.0, 3: 300.0}  # for each sample
_CELL = {2: 200.0, 3: 2500.0}
_TILE = {2: 8e3, 3: 2.5e5}
_WINDOW = {2: 700.0, 3: 11e3}
_USUAL_WINDOW = 24
# No lattice is worth a look if the direct sum costs less than this.
_LEAST_LATTICE = {2: 1.5e6, 3: 3e7}
# Kept under the lattice's own limit, since the estimate is rough.
_MOST_TILES = {2: 2e5, 3: 2e4}


class Costs(NamedTuple):
    exact_build: float
    exact_each: float
    lattice_build: float
    lattice_each: float

    def favour_lattice(self, evaluations: int) -> bool:
        lattice = self.lattice_build + evaluations * self.lattice_each
        return lattice < self.exact_build + evaluations * self.exact_each


def _levels(samples: Samples) -> float:
    return math.log2(samples.count / 64 + 2)


def _tree(samples: Samples) -> float:
    return samples.count * _levels(samples) * _TREE_LEVEL * min(2, 1 + samples.count * samples.ndim / 3e6)


def is_small(samples: Samples, evaluations: int) -> bool:
    """Whether the direct sum wins however the samples lie, which saves estimating the costs."""
    d = samples.ndim
    return (
        evaluations == 0
        or _tree(samples) + evaluations * (samples.count * _PAIR[d] - _WINDOW[d]) < _LEAST_LATTICE[d]
    )


def tree_is_cheap(samples: Samples, evaluations: int) -> bool:
    """A job on the lattice starts again if it meets a point that needs the tree.

    A long one builds it first.
    """
    return 10 * _tree(samples) < evaluations * _WINDOW[samples.ndim]


def costs(samples: Samples, bandwidth: float, accuracy: float, run: _core.Run) -> Costs:
    n, d = samples.count, samples.ndim
    plan = _core.Lattice(d, bandwidth, accuracy)
    few = samples.few(int(np.clip(math.sqrt(n), 32, 512)), run)
    others = max(len(few) - 1, 1)
    # A direct sum takes about the samples within nine bandwidths, in whole blocks.
    near = n * _core.neighbour_counts(few, 8.5 * bandwidth).mean() / others
    pairs = min(n, (near ** (1 / d) + 64 ** (1 / d)) ** d)
    # A tile of k samples is counted once if each of them adds 1/k.
    mates = n * (_core.neighbour_counts(few, plan.tile_width / 2) + 0.3) / others
    tiles = n * float((1 / (1 + mates)).mean())
    cells = n * float((1 / (1 + mates / (256 if d == 2 else 512))).mean())

    growth = (plan.window / _USUAL_WINDOW) ** d
    images = float(np.prod(1 + 21 * bandwidth / samples.periods))
    build = n * _SPREAD[d] + growth * (cells * _CELL[d] + tiles * _TILE[d])
    return Costs(
        exact_build=_tree(samples),
        exact_each=images * (pairs * _PAIR[d] + _levels(samples) * _WALK),
        lattice_build=build if tiles < _MOST_TILES[d] else math.inf,
        lattice_each=images * growth * _WINDOW[d],
    )
