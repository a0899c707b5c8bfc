"""What a click means: the place on the network, or in the data, that the user points at."""

from typing import Any, NamedTuple

import numpy as np

import stableridge as sr

from .source import Floats, Source

# A click may miss a curve by this share of the data's longest side.
_REACH = 1 / 25


class Click(NamedTuple):
    """In a result's coordinates. In a view of a volume it is a ray."""

    point: Floats
    way: Floats | None = None

    def misses(self, points: Floats) -> Floats:
        offsets = points - self.point
        if self.way is not None:
            offsets -= np.outer(offsets @ self.way, self.way)
        return np.asarray(np.linalg.norm(offsets, axis=1))


def nearest(click: Click, points: Floats, source: Source) -> int | None:
    """The row, if any is within reach."""
    misses = click.misses(points)
    within = misses.min(initial=np.inf) <= _REACH * source.extent * np.abs(source.spacing).max()
    return int(np.argmin(misses)) if within else None


def on_curves(click: Click, found: sr.Filaments, source: Source) -> Floats | None:
    row = nearest(click, found.points, source)
    return None if row is None else click.point if click.way is None else found.points[row]


def branch_at(click: Click, found: sr.Filaments, source: Source) -> int | None:
    row = nearest(click, found.points, source)
    return None if row is None else int(found.to_dataframe()["branch"].iloc[row])


def in_data(click: Click, source: Source, dark: bool) -> Floats | None:
    """Along a ray, the sample nearest to it, or the voxel that stands out most."""
    if click.way is None:
        return click.point
    if source.is_cloud:
        samples = source.searched(dark)
        return np.asarray(samples[np.argmin(click.misses(samples))])
    shape = np.array(source.data.shape)
    middle, reach = source.point_at(shape / 2), np.linalg.norm(shape[source.axes] * source.spacing) / 2
    along = (middle - click.point) @ click.way + np.arange(-reach, reach, source.spacing.min())
    points = click.point + np.outer(along, click.way)
    voxels = np.rint(source.placed(points)).astype(int)
    inside = ((voxels >= 0) & (voxels < shape)).all(axis=1)
    if not inside.any():
        return None
    values = np.asarray(getattr(source.data, "vindex", source.data)[tuple(voxels[inside].T)], float)
    return np.asarray(points[inside][np.argmax(np.nan_to_num(-values if dark else values, nan=-np.inf))])


def course_of(field: Any, middle: Floats, length: float, step: float) -> Floats:
    """Rough points along a candidate. From its middle they go each way in which the field curves least."""
    halves, count = [], max(1, round(length / 2 / step))
    first = np.linalg.eigh(field.derivatives([middle])[2][0])[1][:, -1]
    for way in first, -first:
        points = [middle]
        for _ in range(count):
            point = points[-1] + way * length / 2 / count
            _, (slope,), (bending,) = field.derivatives([point])
            if not np.isfinite(bending).all():
                break
            curvatures, axes = np.linalg.eigh(bending)
            if (curvatures[:-1] < 0).all():
                point = point + axes[:, :-1] @ (slope @ axes[:, :-1] / -curvatures[:-1]).clip(
                    -step / 2, step / 2
                )
            if abs(agreement := axes[:, -1] @ way) > 0.7:
                way = axes[:, -1] * np.sign(agreement)
            points.append(point)
        halves.append(points)
    return np.array(halves[0][:0:-1] + halves[1])
