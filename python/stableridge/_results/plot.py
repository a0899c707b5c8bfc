"""Pictures of a result over what it was found in."""

import functools
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from .._base import runtime
from .._base.checks import Floats, Integers
from .._fields.backend import Raster, Scatter
from .._fields.field import Field, backend_of
from .._io.writers.mesh import whole
from .curves import Curve, Outline, strokes
from .views import Cartesian, View, Wedge, third_of, view_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_RIDGE = "#d1261f"
_BAND = (1.0, 0.58, 0.28, 0.45)
_SAMPLES = (0.20, 0.29, 0.40)
_MISSING = (0.75, 0.83, 0.92)  # no grey, so that a hole does not pass for pixels
# Directions and radii whose latitudes span less than this share of their longitudes are a slice.
_SLICE = 0.2
# No side of a box of longitude, latitude and a third coordinate is drawn shorter than this share of another.
_THINNEST = 0.2
# Fewer samples than this are drawn over a surface, which would hide them. More would hide the surface.
_FEW_SAMPLES = 5000


class Subject:
    """What is drawn over a field's data: a ridge's points, and its curves with any widths, or its faces."""

    def __init__(
        self,
        field: Field,
        points: Floats,
        density: Floats,
        dim: int,
        curves: Sequence[Curve],
        floor: float | None,
        widths: Floats | None = None,
        faces: Integers | None = None,
        colours: tuple[str, NDArray[Any]] | None = None,
    ) -> None:
        self.field, self.backend = field, backend_of(field)
        self.points, self.density, self.dim, self.curves, self.floor = points, density, dim, curves, floor
        self.widths = widths
        self.faces = np.empty((0, 3), np.int64) if faces is None else faces
        self.third = third_of(self.backend)
        self.colours = colours  # a name, and a value for each point

    @functools.cached_property
    def backdrop(self) -> Scatter | Raster | None:
        return self.backend.backdrop()

    @property
    def raster(self) -> Raster | None:
        return self.backdrop if isinstance(self.backdrop, Raster) else None


def _some_values(pixels: NDArray[np.floating]) -> Floats:
    """Enough of the valid pixels for their quantiles."""
    valid = pixels[~np.isnan(pixels)]
    if valid.size > 2**17:
        valid = valid[np.random.default_rng(0).integers(valid.size, size=2**17)]
    return np.asarray(valid, np.float64)


def _is_slice(subject: Subject) -> bool:
    samples = _spread_of(subject)
    places = view_of(subject.backend, samples, "rectilinear").place(samples)
    (west, south, _), (east, north, _) = np.quantile(places, [0.01, 0.99], axis=0)
    return bool(north - south < _SLICE * min(east - west, 180))


def new_axes(subject: Subject, figure: Any, flat: bool = False) -> Any:
    if subject.field.ndim < 3 or flat:
        return figure.add_subplot()
    if subject.third == "radius" and subject.dim < 2 and _is_slice(subject):
        return figure.add_subplot(projection="polar")
    ax = figure.add_subplot(projection="3d")
    if len(subject.points) > 1 and not subject.backend.grid:
        view = view_of(subject.backend, subject.points, "3d")
        places = view.place(subject.points) / (_usual_units(subject, view) * subject.field.scale)
        x, y = (places[:, :2] - places[:, :2].mean(axis=0)).T
        if subject.third == "depth" and subject.dim == 2:
            # A slab or a fault shows its dip from nearly along its strike.
            strike = math.degrees(math.atan2(2 * (x * y).sum(), (x * x - y * y).sum())) / 2
            quadrant, angle = divmod(strike % 180 - 230, 90)
            # From along an axis, the block would look flat: there, turn further from the strike.
            ax.view_init(elev=20, azim=90 * quadrant + 20 + min(angle, 50))
        else:
            # Of the two usual corners, look from the one that faces the ridge and not along it.
            ax.view_init(elev=25, azim=-60 if (x * y).sum() >= 0 else -120)
    return ax


def _usual_units(subject: Subject, view: View) -> Floats:
    """The field's unit of length along each axis of the view, among the data."""
    points = _spread_of(subject) if subject.third else np.zeros((1, subject.field.ndim))
    return np.asarray(np.median(view.units(points), axis=0))


def draw(subject: Subject, ax: Any) -> "Axes":
    """Beyond the axes' two or three dimensions, the first coordinates are drawn."""
    field = subject.field
    if ax is None:
        ax = new_axes(subject, runtime.extra("matplotlib.pyplot").figure(layout="constrained"))
    shown = 3 if ax.name == "3d" else 2
    if shown == 3 and field.ndim < 3:
        raise ValueError(f"ax is three-dimensional, but the result is in {field.ndim} dimensions")
    if field.ndim == 1:
        _draw_profile(subject, ax)
    else:
        # An image's columns run across the picture and its rows down it.
        order = list(range(field.ndim))[:: -1 if subject.backend.grid else 1][:shown]
        view = view_of(subject.backend, _spread_of(subject) if subject.third else subject.points, ax.name)
        if isinstance(view, Wedge):
            order = [0, 2]
        if shown == 3:
            ax.computed_zorder = False
        limits = _draw_backdrop(subject, view, ax, order)
        _draw_widths(subject, view, ax, order)
        (_draw_curves if subject.dim == 1 else _draw_points_and_faces)(subject, view, ax, order)
        if isinstance(view, Wedge):
            _frame_wedge(view, ax, limits)
        else:
            _frame(subject, view, ax, order, limits)
    result: Axes = ax
    return result


def _draw_profile(subject: Subject, ax: Any) -> None:
    low, high = _limits(subject, View(subject.backend), _sample_points(subject)[0])
    x = np.linspace(low[0], high[0], 1000)
    ax.plot(x, subject.field(x[:, None]), color=_SAMPLES)
    ax.plot(subject.points[:, 0], subject.density, "o", color=_RIDGE)
    ax.set_xlabel(subject.backend.columns[0], parse_math=False, usetex=False)
    ax.set_ylabel("density")


def _line_pixels(raster: Raster, floor: float | None) -> tuple[Floats, Floats]:
    """The places of the pixels that stand out the way the lines do, and by how much."""
    sign = -1 if raster.dark else 1
    values = sign * _some_values(raster.pixels)
    low, background = np.quantile(values, [0.16, 0.5])
    # With no floor, three standard deviations of the noise, judged from the side that has no lines.
    level = floor or background + 3 * (background - low)
    chosen = np.flatnonzero(raster.pixels < -level if raster.dark else raster.pixels > level)
    chosen = chosen[:: len(chosen) // 30_000 + 1]
    points = np.column_stack(np.unravel_index(chosen, raster.pixels.shape)) * raster.spacing
    return points, np.abs(sign * raster.pixels.reshape(-1)[chosen].astype(np.float64) - background) + 1e-300


def _sample_points(subject: Subject) -> tuple[Floats, Floats]:
    """At most some 30,000 points that show where the field is high, with their weights."""
    if isinstance(subject.backdrop, Scatter):
        return subject.backdrop
    if subject.raster:
        return _line_pixels(subject.raster, subject.floor)
    return subject.points[:0], subject.density[:0]


def _spread_of(subject: Subject) -> Floats:
    """Points that show where the data lie. A result that was loaded without them has only its own."""
    samples = _sample_points(subject)[0]
    return next((some for some in (samples, subject.points) if len(some)), np.ones((1, subject.field.ndim)))


def _limits(subject: Subject, view: View, samples: Floats) -> Floats:
    """The low and high corners of the view. A few far outliers are left out of it."""
    field = subject.field
    if subject.raster:
        # The raster may be a reduced copy, which begins where the image does.
        low = -(subject.backend.grid or subject.raster).spacing / 2
        return np.array([low, low + subject.raster.pixels.shape * subject.raster.spacing])
    if grid := subject.backend.grid:
        return np.array([-grid.spacing / 2, np.subtract(grid.shape, 0.5) * grid.spacing])
    samples, units = view.place(samples), _usual_units(subject, view)
    if len(samples):
        low, high = np.quantile(samples, [0.005, 0.995], axis=0, method="nearest")
        slack = ((high - low) / units).max() / 2 * units
        samples = samples[((samples >= low - slack) & (samples <= high + slack)).all(axis=1)]
    points = np.vstack([samples, view.place(subject.points)])
    low, high = (points.min(axis=0), points.max(axis=0)) if len(points) else np.zeros((2, field.ndim))
    sides = high - low if subject.third else ((high - low) / units).max() * units
    margin = np.maximum(0.02 * sides, 2 * field.scale * units - (high - low) / 2)
    low, high = low - margin, high + margin
    bounds = np.array(view.bounds, dtype=np.float64).T
    if subject.backend.geographic:
        return np.asarray(np.clip([low, high], bounds[0], bounds[1]))
    return np.where(np.isfinite(bounds), bounds, [low, high])


def _draw_pixels(subject: Subject, raster: Raster, ax: Any, extent: tuple[float, ...]) -> None:
    """As they were given, except that a ridge's bright lines are ink on paper. A volume is seen through."""
    pixels = raster.pixels
    if pixels.ndim == 3:
        pixels = (np.fmin if raster.dark else np.fmax).reduce(pixels, axis=0)
    low, middle, high = np.quantile(_some_values(pixels), [0.005, 0.5, 0.995])
    # Where a few pixels outshine the rest, a square root lets the faint lines show.
    power = 0.5 if middle - low < (high - low) / 20 else 1
    as_ink = subject.widths is None and not raster.dark
    matplotlib = runtime.extra("matplotlib")
    stretch = runtime.extra("matplotlib.colors").PowerNorm(
        power, low, high + 0.3 * as_ink * (high - low), clip=True
    )
    shades = "Greys" if as_ink else matplotlib.colormaps["gray"].with_extremes(bad=_MISSING)
    ax.imshow(pixels, cmap=shades, norm=stretch, extent=extent, origin="upper")


def _draw_backdrop(subject: Subject, view: View, ax: Any, order: list[int]) -> Floats:
    field = subject.field
    if subject.raster and len(order) == 2:
        limits = _limits(subject, view, subject.points)
        _draw_pixels(subject, subject.raster, ax, (*limits[:, order[0]], *limits[::-1, order[1]]))
        return limits
    points, weights = _sample_points(subject)
    limits = _limits(subject, view, points)
    if len(points):
        ink = min(1.0, 40 / math.sqrt(len(points)))
        on_top = len(subject.faces) > 0 and len(points) < _FEW_SAMPLES
        colours = np.tile([*_SAMPLES, 0.0], (len(points), 1))
        colours[:, 3] = np.clip(0.8 * ink * weights / np.quantile(weights, 0.75), 0.02, 0.8)
        extra = {"depthshade": False} if len(order) == 3 else {}
        ax.scatter(
            *view.place(points)[:, order].T,
            s=2.0 if on_top else max(2.0, 9 * ink**2),
            c=colours,
            linewidths=0,
            rasterized=True,
            zorder=2.5 if on_top else 1,
            **extra,
        )
    elif field.ndim == 2 and subject.widths is None:
        u, v = np.meshgrid(*np.linspace(limits[0], limits[1], 200).T)
        values = field(np.column_stack([u.ravel(), v.ravel()])).reshape(u.shape)
        ax.contour(u, v, values, 12, colors=[_SAMPLES], linewidths=0.5, alpha=0.6)
    return limits


def _draw_widths(subject: Subject, view: View, ax: Any, order: list[int]) -> None:
    if subject.widths is not None and subject.curves and subject.colours is None:
        from . import bands

        style = {"facecolor": _BAND, "edgecolor": "none", "zorder": 2}
        bands.draw(
            ax, view, order, subject.points, Outline.of(subject.curves).steps(), subject.widths, **style
        )


def _line_width(subject: Subject) -> float:
    """In points of type. The more there is to draw, the finer; and finer where a band is to show."""
    count = len(subject.points)
    if subject.widths is None:
        return 1.6 if count < 1500 else 1.0
    return float(np.clip(45 / math.sqrt(max(count, 1)), 0.35, 1.2))


def _draw_points_and_faces(subject: Subject, view: View, ax: Any, order: list[int]) -> None:
    """Beside a surface, the points that belong to no face are faint."""
    places = view.place(subject.points)
    triangles = whole(subject.faces, places, np.array(view.periods))
    if len(triangles):
        from . import faces

        depths = places[triangles, 2].mean(axis=1) if subject.third == "depth" else None
        faces.draw(ax, places[:, order][triangles], _usual_units(subject, view)[order], _RIDGE, depths)
    ax.plot(
        *np.delete(places, triangles.ravel(), axis=0)[:, order].T,
        "o",
        color=_RIDGE,
        alpha=0.3 if len(triangles) else None,
        markersize=5 if subject.dim == 0 else 1.2,
        markeredgewidth=0,
        zorder=3,
    )


def _draw_curves(subject: Subject, view: View, ax: Any, order: list[int]) -> None:
    if subject.colours is not None:
        from . import colours

        places = view.place(subject.points)
        steps = whole(Outline.of(subject.curves).steps(), places, np.array(view.periods))
        colours.draw(
            ax, places[:, order], steps, *subject.colours, linewidth=1.6 * _line_width(subject) + 0.3
        )
        return
    gap = np.full((1, subject.field.ndim), np.nan)
    lines = [part for curve in subject.curves for line in strokes(curve, view) for part in (line, gap)]
    if lines:
        width = _line_width(subject)
        ax.plot(
            *np.vstack(lines)[:, order].T, color=_RIDGE, linewidth=width, solid_capstyle="round", zorder=3
        )


def _frame_wedge(view: View, ax: Any, limits: Floats) -> None:
    """The observer is at the bottom, and longitude grows to the left, as on the sky."""
    west, east = limits[:, 0]
    ax.set_thetalim(west, east)
    ax.set_theta_offset(math.pi / 2 - (west + east) / 2)
    ax.set_rlim(0, limits[1, 2])
    ax.grid(alpha=0.25)
    # Polar axes stay square, and centre the wedge in that: the title comes down to meet it.
    half = min((east - west) / 2, math.pi)
    height, width = 1 - min(math.cos(half), 0), 2 * math.sin(min(half, math.pi / 2))
    title = f"{view.labels[0]} around, {view.labels[2]} outwards"
    ax.set_title(title, y=0.56 + height / max(height, width) / 2, parse_math=False, usetex=False)


def _frame(subject: Subject, view: View, ax: Any, order: list[int], limits: Floats) -> None:
    for letter, axis in zip("xyz", order, strict=False):
        low, high = limits[:, axis]
        flipped = subject.backend.grid is not None and letter == "y" and not subject.backend.origin.upward
        flipped |= letter == "z" and subject.third == "depth"
        getattr(ax, f"set_{letter}lim")((high, low) if flipped else (low, high))
        unit = subject.backend.origin.unit if subject.backend.grid else None
        label = view.labels[axis] + (f" ({unit})" if unit else "")
        getattr(ax, f"set_{letter}label")(label, parse_math=False, usetex=False)
    units = _usual_units(subject, view)[order]
    if len(order) == 3:
        sides = (limits[1] - limits[0])[order] / units
        if subject.third and not isinstance(view, Cartesian):
            sides = np.maximum(sides, _THINNEST * sides.max())
        if subject.third:
            ax.xaxis.labelpad = ax.yaxis.labelpad = 14  # clear of the ticks' long numbers
        ax.set_box_aspect(sides / sides.max(), zoom=0.9)
        for letter, side in zip("xyz", sides, strict=True):
            ax.locator_params(
                axis=letter, nbins=max(4 if subject.third else 2, round(6 * side / sides.max()))
            )
    elif not subject.backend.geographic:
        ax.set_aspect(units[0] / units[1])
    elif np.ptp(limits[:, 0]) < 90:  # equal lengths on the ground
        ax.set_aspect(1 / max(math.cos(math.radians(limits[:, 1].mean())), 0.1))
    else:
        ax.set_aspect("equal")
