"""Pictures of a ridge over what it was found in."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _runtime
from ._checks import Floats
from ._export import strokes
from ._image import Image, scattered_values
from ._kde import SampleField
from ._sphere import SphericalKDE

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ._ridge import Ridge

_RIDGE = "#d1261f"
_SAMPLES = (0.20, 0.29, 0.40)


def new_axes(ridge: "Ridge", figure: Any) -> Any:
    if ridge.field.ndim < 3:
        return figure.add_subplot()
    ax = figure.add_subplot(projection="3d")
    if len(ridge.points) > 1 and not isinstance(ridge.field, Image):
        # Of the two usual corners, look from the one that faces the ridge and not along it.
        x, y = (ridge.points[:, :2] - ridge.points[:, :2].mean(axis=0)).T / ridge.bandwidth
        ax.view_init(elev=25, azim=-60 if (x * y).sum() >= 0 else -120)
    return ax


def draw(ridge: "Ridge", ax: Any) -> "Axes":
    """Beyond the axes' two or three dimensions, the first coordinates are drawn."""
    field = ridge.field
    if ax is None:
        ax = new_axes(ridge, _runtime.extra("matplotlib.pyplot").figure(layout="constrained"))
    shown = 3 if ax.name == "3d" else 2
    if shown == 3 and field.ndim < 3:
        raise ValueError(f"ax is three-dimensional, but the ridge is in {field.ndim} dimensions")
    if field.ndim == 1:
        _draw_profile(ridge, ax)
    else:
        # An image's columns run across the picture and its rows down it.
        order = list(range(field.ndim))[:: -1 if isinstance(field, Image) else 1][:shown]
        if shown == 3:
            ax.computed_zorder = False
        limits = _draw_backdrop(ridge, ax, order)
        _draw_ridge(ridge, ax, order)
        _frame(ridge, ax, order, limits)
    result: Axes = ax
    return result


def _draw_profile(ridge: "Ridge", ax: Any) -> None:
    low, high = _limits(ridge, _sample_points(ridge)[0])
    x = np.linspace(low[0], high[0], 1000)
    ax.plot(x, ridge.field(x[:, None]), color=_SAMPLES)
    ax.plot(ridge.points[:, 0], ridge.density, "o", color=_RIDGE)
    ax.set_xlabel(ridge.field._columns[0], parse_math=False, usetex=False)
    ax.set_ylabel("density")


def _sample_points(ridge: "Ridge") -> tuple[Floats, Floats]:
    """At most some 30,000 points that show where the field is high, with their weights."""
    field = ridge.field
    if isinstance(field, SampleField):
        return field._sketch(_runtime.quiet())[:2]
    if isinstance(field, Image):
        bright = np.flatnonzero(field._pixels > (ridge.min_density or field._background))
        bright = bright[:: len(bright) // 30_000 + 1]
        points = np.column_stack(np.unravel_index(bright, field._pixels.shape)) * field._spacing
        return points, np.abs(field._pixels.reshape(-1)[bright] - field._background) + 1e-300
    return ridge.points[:0], ridge.density[:0]


def _limits(ridge: "Ridge", samples: Floats) -> Floats:
    """The low and high corners of the view. A few far outliers are left out of it."""
    field = ridge.field
    if isinstance(field, Image):
        return np.array([-field._spacing / 2, (np.array(field._pixels.shape) - 0.5) * field._spacing])
    if len(samples):
        low, high = np.quantile(samples, [0.005, 0.995], axis=0, method="nearest")
        slack = (high - low).max() / 2
        samples = samples[((samples >= low - slack) & (samples <= high + slack)).all(axis=1)]
    points = np.vstack([samples, ridge.points])
    low, high = (points.min(axis=0), points.max(axis=0)) if len(points) else np.zeros((2, field.ndim))
    margin = np.maximum(0.02 * (high - low).max(), 2 * field.scale - (high - low) / 2)
    low, high = low - margin, high + margin
    if isinstance(field, SphericalKDE):
        return np.array([np.maximum(low, [-180, -90]), np.minimum(high, [180, 90])])
    wraps = np.isfinite(field._periods)
    return np.array([np.where(wraps, 0, low), np.where(wraps, field._periods, high)])


def _draw_backdrop(ridge: "Ridge", ax: Any, order: list[int]) -> Floats:
    field = ridge.field
    if isinstance(field, Image) and len(order) == 2:
        limits = _limits(ridge, ridge.points)
        pixels = field._pixels if field.ndim == 2 else np.fmax.reduce(field._pixels, axis=0)
        low, middle, high = np.quantile(scattered_values(pixels), [0.005, 0.5, 0.995])
        # Where a few pixels outshine the rest, a square root lets the faint lines show.
        power = 0.5 if middle - low < (high - low) / 20 else 1
        stretch = _runtime.extra("matplotlib.colors").PowerNorm(
            power, low, high + 0.3 * (high - low), clip=True
        )
        extent = (*limits[:, order[0]], *limits[::-1, order[1]])
        ax.imshow(pixels, cmap="Greys", norm=stretch, extent=extent, origin="upper")
        return limits
    points, weights = _sample_points(ridge)
    limits = _limits(ridge, points)
    if len(points):
        ink = min(1.0, 40 / math.sqrt(len(points)))
        colours = np.tile([*_SAMPLES, 0.0], (len(points), 1))
        colours[:, 3] = np.clip(0.8 * ink * weights / np.quantile(weights, 0.75), 0.02, 0.8)
        extra = {"depthshade": False} if len(order) == 3 else {}
        ax.scatter(
            *points[:, order].T,
            s=max(2.0, 9 * ink**2),
            c=colours,
            linewidths=0,
            rasterized=True,
            zorder=1,
            **extra,
        )
    elif field.ndim == 2:
        u, v = np.meshgrid(*np.linspace(limits[0], limits[1], 200).T)
        values = field(np.column_stack([u.ravel(), v.ravel()])).reshape(u.shape)
        ax.contour(u, v, values, 12, colors=[_SAMPLES], linewidths=0.5, alpha=0.6)
    return limits


def _draw_ridge(ridge: "Ridge", ax: Any, order: list[int]) -> None:
    if ridge.dim != 1:
        ax.plot(
            *ridge.points[:, order].T,
            "o",
            color=_RIDGE,
            markersize=5 if ridge.dim == 0 else 1.2,
            markeredgewidth=0,
            zorder=3,
        )
        return
    gap = np.full((1, ridge.field.ndim), np.nan)
    lines = [part for curve in ridge.curves for line in strokes(curve, ridge.field) for part in (line, gap)]
    if lines:
        width = 1.6 if len(ridge.points) < 1500 else 1.0
        ax.plot(
            *np.vstack(lines)[:, order].T, color=_RIDGE, linewidth=width, solid_capstyle="round", zorder=3
        )


def _frame(ridge: "Ridge", ax: Any, order: list[int], limits: Floats) -> None:
    for letter, axis in zip("xyz", order, strict=False):
        low, high = limits[:, axis]
        flipped = isinstance(ridge.field, Image) and letter == "y"
        getattr(ax, f"set_{letter}lim")((high, low) if flipped else (low, high))
        getattr(ax, f"set_{letter}label")(ridge.field._columns[axis], parse_math=False, usetex=False)
    if len(order) == 3:
        sides = (limits[1] - limits[0])[order]
        ax.set_box_aspect(sides / sides.max(), zoom=0.9)
        for letter, side in zip("xyz", sides, strict=True):
            ax.locator_params(axis=letter, nbins=max(2, round(6 * side / sides.max())))
    elif isinstance(ridge.field, SphericalKDE) and np.ptp(limits[:, 0]) < 90:
        ax.set_aspect(
            1 / max(math.cos(math.radians(limits[:, 1].mean())), 0.1)
        )  # equal lengths on the ground
    else:
        ax.set_aspect("equal")
