"""Harder scenes of samples: fainter, sparser, and with the kinds of structure that are no filament."""

import numpy as np
from scenes import T, box, cloud, clumps, ring, segment, wave
from scoring import Scene

Random = np.random.Generator


def _holed_survey(rng: Random) -> Scene:
    field = box(rng, 60_000)
    for centre, radius in ((3, 3), 1.6), ((7, 3.4), 1.5), ((5, 7.5), 1.9), ((9, 8), 0.6):
        field = field[np.linalg.norm(field - centre, axis=1) > radius]
    return cloud(rng, [], field)


def _masked_stripes(rng: Random) -> Scene:
    """A survey with two long gaps in it, as between the chips of a camera."""
    field = box(rng, 40_000)
    gaps = (np.abs(np.abs(field[:, 1] - 5) - 0.8) < 0.4) & (np.abs(field[:, 0] - 5) < 3)
    return cloud(rng, [], field[~gaps])


def _globular(rng: Random) -> Scene:
    """Plummer's cluster, whose skirts fall as a power of the radius."""
    share = rng.random(20_000)
    radius, angle = 0.4 * np.sqrt(share / (1 - share)), rng.uniform(0, 2 * np.pi, share.size)
    stars = 5 + radius[:, None] * np.c_[np.cos(angle), np.sin(angle)]
    return cloud(rng, [], stars[radius < 5], box(rng, 5000))


def _many_clusters(rng: Random) -> Scene:
    return cloud(rng, [], clumps(rng, box(rng, 60), 150, 0.08), box(rng, 3000))


def _rides(rng: Random, count: int, samples: int) -> Scene:
    """Tracks along one road, whose errors drift."""
    road = wave(5, 1, 0.5)
    drifts = rng.uniform(0.08, 0.2, (count, 1)) * np.sin(
        rng.uniform(12, 30, (count, 1)) * T + rng.uniform(0, 7, (count, 1))
    )
    tracks = [road + np.c_[0 * T, drift] for drift in drifts]
    return Scene(cloud(rng, [(track, samples, 0.008) for track in tracks]).data, [(road, 0.12)])


def _tree(rng: Random) -> Scene:
    forks = [((5, 0), (5, 4)), ((5, 4), (2, 8)), ((5, 4), (8, 7)), ((8, 7), (8, 10)), ((8, 7), (10, 7.5))]
    return cloud(rng, [(segment(*ends), 900, 0.1) for ends in forks], box(rng, 4000))


def _dashes(rng: Random) -> Scene:
    starts, angles = np.array([(x, y) for x in (1.5, 5, 8.5) for y in (1.5, 5, 8.5)]), rng.uniform(0, 7, 9)
    halves = 0.8 * np.c_[np.cos(angles), np.sin(angles)]
    lines = [
        (segment(start - half, start + half), 120, 0.04) for start, half in zip(starts, halves, strict=True)
    ]
    return cloud(rng, lines, box(rng, 10_000))


_BOWED = np.c_[10 * T, 5 + 2 * np.sin(3 * T), 5 + 2 * np.cos(4 * T)]

MORE_POINTS = {
    "no_holed_survey": _holed_survey,
    "no_masked_stripes": _masked_stripes,
    "no_long_survey": lambda r: cloud(r, [], box(r, 20_000) * [1, 0.4]),
    "no_slope": lambda r: cloud(r, [], np.c_[r.exponential(3, 30_000), r.uniform(0, 10, 30_000)]),
    "no_globular": _globular,
    "no_many_clusters": _many_clusters,
    "no_oval": lambda r: cloud(r, [], r.standard_normal((20_000, 2)) * [2, 1]),
    "no_sheet": lambda r: cloud(r, [], np.c_[box(r, 8000), r.normal(5, 0.15, 8000)], box(r, 4000, ndim=3)),
    "fainter_stream": lambda r: cloud(r, [(wave(5, 1.5, 0.6), 500, 0.1)], box(r, 20_000)),
    "stream_in_few": lambda r: cloud(r, [(wave(5, 1, 0.4), 130, 0.15)], box(r, 700)),
    "sparse_ring": lambda r: cloud(r, [(ring(3), 80, 0.12)]),
    "sparse_roads": lambda r: cloud(
        r, [(wave(2 + 3 * i, 0.7, 1), 40 << i, 0.06) for i in range(3)], box(r, 40)
    ),
    "thread": lambda r: cloud(r, [(wave(5, 2, 0.5), 2500, 0.008)], box(r, 200_000)),
    "dashes": _dashes,
    "tree": _tree,
    "three_rides": lambda r: _rides(r, 3, 3000),
    "rides": lambda r: _rides(r, 8, 2500),
    "many_rides": lambda r: _rides(r, 40, 600),
    "lanes": lambda r: cloud(r, [(wave(5 + y, 1, 0.5), 600, 0.03) for y in (0, 0.2, 0.4)]),
    "faint_in_space": lambda r: cloud(r, [(_BOWED, 220, 0.15)], box(r, 20_000, ndim=3)),
}
