"""Results that are put together without a search, so that all about them is known."""

import numpy as np

import stableridge as sr
from stableridge._results.filaments import filaments_from
from stableridge._results.network import ENDS


def line(start, end, count=11):
    return np.linspace(start, end, count, dtype=float)


def ring(radius=1.0, count=12):
    angles = 2 * np.pi * np.arange(count) / count
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def space(ndim=2, **options):
    return sr.KDE(np.random.default_rng(0).uniform(-2, 2, (50, ndim)), 0.5, **options)


def sphere():
    return sr.SphericalKDE(lon=[0, 100, -170, 170], lat=[0, 80, -80, 20], bandwidth=20.0)


def built(
    lines=(),
    closed=(),
    junctions=(),
    field=None,
    widths=None,
    strongest=None,
    other_way=False,
    h=0.5,
    domain=None,
):
    """`closed` lists curves, and each junction is (point, [(curve, point's index), ...]).

    Unless given, the widths count up from 0.1 in steps of 0.01. A length is that of the open polyline.
    """
    field = field or space(lines[0].shape[1] if len(lines) else 2)
    points = np.vstack([np.empty((0, field.ndim)), *lines])
    rows, numbers = np.arange(len(points)), np.arange(len(lines))
    weak = [] if strongest is None else [(0.5, 2.0, strongest)]
    found = {
        "columns": {
            "points": points,
            "density": 1 / (rows + 3),
            "widths": 0.1 + rows / 100 if widths is None else np.full(len(rows), widths, float),
            "errors": rows / 7,
            "bandwidths": np.full(len(rows), h),
            "bridged": rows % 5 == 4,
            "scores": 3 + rows / 10,
            "contrasts": 20.0 + rows,
            "line_masses": np.full(len(rows), 2.0),
        },
        "measures": {
            "size": np.array([len(part) for part in lines], int),
            "length": np.array([np.linalg.norm(np.diff(part, axis=0), axis=1).sum() for part in lines]),
            "closed": np.isin(numbers, closed),
            "ends": np.full((len(lines), 2), ENDS.index("faded")),
            "significance": 9.5 - numbers,
            "width": 0.25 + numbers,
            "mass": 100.0 + numbers,
            "contrast": 25.0 + numbers,
            "label": 0 * numbers,
        },
        "stops": np.array(
            [(j, *stop) for j, (_, stops) in enumerate(junctions) for stop in stops], int
        ).reshape(-1, 3),
        "bandwidths": np.array([0.25, 0.5, 1.0]),
        "rejections": (np.zeros((len(weak), field.ndim)), np.reshape(weak, (-1, 3)), ["weak"] * len(weak)),
        "other_way": other_way,
    }
    return filaments_from(field, found, domain)


def cross(**options):
    """Two curves of lengths 4 and 2, which cross at their middles."""
    lines = [line([-2, 0], [2, 0]), line([0, -1], [0, 1])]
    return built(lines, junctions=[([0, 0], [(0, 5), (1, 5)])], **options)


def through_a_face(**options):
    """A line of length 2 that leaves a box of side 4 on the right, and comes back in on the left."""
    return built([line([3.1, 1], [5.1, 1]) % 4], field=space(boxsize=4), **options)
