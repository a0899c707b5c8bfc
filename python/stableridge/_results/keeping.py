"""The `.filaments` format. docs/formats.md describes it, and every released version must still open."""

import dataclasses
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._base import checks
from .._base.units import Units
from .._fields.backend import Backend, Grid
from .._fields.charts import Chart
from .._fields.detached import Detached
from .._fields.stored import MAX_STORED_PIXELS
from .._fields.world import Affine, Origin, Placement, World
from .._io import container
from .._io.container import Arrays, require
from .._io.images.wcs import Sky
from .account import Account
from .network import ENDS, HIDDEN, SHOWN, Listing, Network
from .rejections import REASONS, Rejections

VERSION = 1
# The kind of number in each of a curve's measures.
_MEASURES = {"size": "i", "closed": "b", "ends": "i", "label": "i"} | dict.fromkeys(
    ("length", "significance", "width", "mass", "contrast"), "f"
)
_LARGEST = 1e301


def _unit_names(unit: Any) -> Any:
    return [_unit_names(one) for one in unit] if isinstance(unit, tuple) else unit and str(unit)


def _placement_about(placement: Placement, arrays: Arrays) -> dict[str, Any]:
    world, place = placement.world, placement.world.place
    about = world._asdict() | {"axes": placement.axes, "chosen": dict(placement.chosen)}
    arrays["world/spacing"] = placement.spacing
    if isinstance(place, Affine):
        arrays |= {
            "world/steps": np.asarray(place.steps, float),
            "world/origin": np.asarray(place.origin, float),
        }
        return about | {"place": {"axes": place.axes}}
    assert isinstance(place, Sky)
    arrays["world/tables"] = np.frombuffer(place.tables, np.uint8)
    return about | {
        "place": {name: value for name, value in dataclasses.asdict(place).items() if name != "tables"}
    }


def _space_about(backend: Backend, arrays: Arrays) -> dict[str, Any]:
    grid, chart, origin = backend.grid, backend.chart, backend.origin
    arrays["space/periods"] = np.array(backend.periods, float)
    if grid:
        arrays["space/spacing"] = grid.spacing
    return {
        "columns": backend.columns,
        "shape": grid and [int(side) for side in grid.shape],
        "dark": backend.dark,
        "scale": float(grid.spacing.min() if grid else backend.scale),
        "geographic": backend.geographic,
        "angular": backend.angular,
        "z_unit": backend.z_unit,
        "greatest_z": backend.greatest_z(),
        # A metric's periods are those of the space.
        "chart": chart
        and {"name": chart.name, "numbers": chart.parts if backend.geographic else chart.parts[1]},
        "units": _unit_names(tuple(backend.units)),
        "unit": origin.unit,
        "system": origin.system,
        "upward": origin.upward,
        "world": origin.placement and _placement_about(origin.placement, arrays),
    }


def packed(network: Network, account: Account) -> bytes:
    (columns, measures, stops), rejections = network.listing, account.rejections
    arrays = {
        **{f"points/{name}": columns[name] for name in (*SHOWN, *HIDDEN)},
        **{f"curves/{name}": measures[name] for name in _MEASURES},
        **({} if network.label_values is None else {"labels": network.label_values}),
        "stops": stops,
        "bandwidths": account.bandwidths,
        "extent": np.array(account.extent(network)),
        "candidates/middles": rejections.middles,
        "candidates/numbers": rejections.numbers,
        "candidates/reasons": np.array([REASONS.index(reason) for reason in rejections.reasons], np.int64),
    }
    search = {"other_way": account.other_way, "filled": account.filled, "pruned": rejections.pruned}
    about = {"space": _space_about(network.backend, arrays), "search": search}
    return container.packed("filaments", VERSION, about, arrays)


def _taken(arrays: Arrays, name: str, kind: str, *shape: int) -> NDArray[Any]:
    """A side of -1 may have any length."""
    array = arrays[name]
    fits = array.ndim == len(shape) and all(
        side in (-1, own) for side, own in zip(shape, array.shape, strict=True)
    )
    require(fits and array.dtype == {"f": np.float64, "i": np.int64, "b": bool}[kind], f"{name} is misshapen")
    return array


def _lengths(arrays: Arrays, name: str, count: int) -> NDArray[Any]:
    lengths = _taken(arrays, name, "f", count)
    require(((lengths > 1 / _LARGEST) & (lengths < _LARGEST)).all(), f"{name} are no lengths")
    return lengths


def _text(value: Any) -> Any:
    require(isinstance(value, str | None), "a name is no text")
    return value


def _placement(about: dict[str, Any], arrays: Arrays, ndim: int) -> Placement:
    names, place = tuple(map(_text, about["names"])), about["place"]
    axes, chosen = about["axes"], {axis: int(index) for axis, index in about["chosen"].items()}
    require(isinstance(axes, str) and len(set(axes)) == len(axes) == ndim, "its world lacks an axis")
    if "header" in place:
        letters = {int(axis): letter for axis, letter in place["letters"].items()}
        place = Sky(**place | {"letters": letters, "tables": arrays["world/tables"].tobytes()})
    else:
        steps = _taken(arrays, "world/steps", "f", len(names), len(place["axes"]))
        place = Affine(_text(place["axes"]), steps, _taken(arrays, "world/origin", "f", len(names)))
        require(2 <= len(names) <= 3 and set(axes) & set(place.axes), "its world lacks an axis")
    west = None if about["west"] is None else checks.number(about["west"], "west")
    world = World(names, place, west, _text(about["system"]), bool(about["mapped"]), list(about["tags"]))
    return Placement(world, axes, _lengths(arrays, "world/spacing", ndim), chosen)


def _space(about: dict[str, Any], arrays: Arrays) -> Detached:
    columns, grid = tuple(about["columns"]), None
    ndim = checks.integer(len(columns), "the number of columns", 2, 100)
    require(all(isinstance(name, str) for name in columns), "a column's name is no text")
    if about["shape"] is not None:
        shape = tuple(checks.integer(side, "a side", 2) for side in about["shape"])
        require(
            len(shape) == ndim <= 3 and math.prod(shape) <= MAX_STORED_PIXELS,
            f"no image has the shape {shape}",
        )
        grid = Grid(shape, _lengths(arrays, "space/spacing", ndim))
    space = Detached(columns, checks.positive(about["scale"], "scale"), grid)
    periods = _taken(arrays, "space/periods", "f", ndim)
    require((periods > 0).all(), "a period is not positive")
    space.periods = periods.tolist()
    space.dark, space.geographic, space.angular = (
        bool(about[name]) for name in ("dark", "geographic", "angular")
    )
    space.z_unit, space.top = (
        checks.non_negative(about["z_unit"], "z_unit"),
        checks.number(about["greatest_z"], "z"),
    )
    space.bounds = [(0, side) if side < math.inf else (-side, side) for side in space.periods]
    if chart := about["chart"]:
        numbers = checks.finite_array(chart["numbers"], "its metric").tolist()
        sizes = {"polar": 2} if space.geographic else {"lengths": ndim, "covariance": ndim**2}
        require(np.shape(numbers) == (sizes[chart["name"]],), "its metric is misshapen")
        space.chart = Chart(chart["name"], tuple(numbers) if space.geographic else (space.periods, numbers))
    if space.geographic or space.angular:
        lined = bool(chart or space.z_unit)
        require(
            space.geographic and ndim == 2 + lined and space.angular != bool(chart), "its sphere is misshapen"
        )
        space.bounds[:2] = (-180, 180), (-90, 90)
    axes, length = about["units"]
    space.units = Units(tuple(map(_text, axes)) if isinstance(axes, list) else _text(axes), _text(length))
    placement = about["world"] and _placement(about["world"], arrays, ndim)
    space.origin = Origin(
        _text(about["unit"]), placement or None, _text(about["system"]), bool(about["upward"])
    )
    return space


def _listing(arrays: Arrays, ndim: int, labels: int) -> Listing:
    sizes = _taken(arrays, "curves/size", "i", -1)
    points = _taken(arrays, "points/points", "f", -1, ndim)
    require(
        ((sizes >= 1) & (sizes <= len(points))).all() and sizes.sum() == len(points), "its curves lack points"
    )
    columns = {"points": points} | {
        name: _taken(arrays, f"points/{name}", "b" if name == "bridged" else "f", len(points))
        for name in (*SHOWN[1:], *HIDDEN)
    }
    _lengths(arrays, "points/bandwidths", len(points))
    widths = columns["widths"]
    require(
        (abs(points) < _LARGEST).all() and ((widths >= 0) & (widths < _LARGEST)).all(), "a point is nowhere"
    )
    measures = {
        name: _taken(arrays, f"curves/{name}", kind, len(sizes), *[2] * (name == "ends"))
        for name, kind in _MEASURES.items()
    }
    for name, count in ("ends", len(ENDS)), ("label", labels):
        require(((measures[name] >= 0) & (measures[name] < count)).all(), f"curves/{name} is out of range")
    return Listing(columns, measures, _taken(arrays, "stops", "i", -1, 3))


def _check_graph(network: Network) -> None:
    """That the junctions are on their curves, and the lengths are those of the points."""
    junction, curve, point = network.listing.stops.T
    require(
        np.isin(np.diff(junction, prepend=-1), (0, 1)).all() and (junction >= 0).all(),
        "a junction is missing",
    )
    require(((curve >= 0) & (curve < network.size)).all(), "a junction is on no curve")
    require(((point >= 0) & (point < network.outline.sizes[curve])).all(), "a junction is off its curve")
    rows, hubs = network.stop_rows()
    alike = np.array_equal(network.points[rows], network.points[hubs[junction]])
    require(alike and len(np.unique(rows)) == len(rows), "the curves of a junction do not meet")
    branches = network.measured("branch")
    lengths = np.bincount(branches["curve"], branches["length"], network.size)
    require(np.allclose(lengths, network.listing.measures["length"], 1e-6, 0), "a curve's length is wrong")


def unpacked(path: str, data: bytes) -> tuple[Detached, Network, Account]:
    with container.opened(path, data, "filaments", VERSION) as (about, arrays):
        space, labels, search = _space(about["space"], arrays), arrays.get("labels"), about["search"]
        require(labels is None or (labels.ndim == 1 and labels.dtype.kind in "iuf"), "labels is misshapen")
        network = Network(space, _listing(arrays, space.ndim, 1 if labels is None else len(labels)), labels)
        _check_graph(network)
        reasons = [REASONS[number] for number in _taken(arrays, "candidates/reasons", "i", -1)]
        rejections = Rejections(
            _taken(arrays, "candidates/middles", "f", len(reasons), space.ndim),
            _taken(arrays, "candidates/numbers", "f", len(reasons), 3),
            reasons,
            bool(search["pruned"]),
        )
        bandwidths, extent = _lengths(arrays, "bandwidths", -1), float(_taken(arrays, "extent", "f"))
        account = Account(bandwidths, rejections, bool(search["other_way"]), float(search["filled"]), extent)
    return space, network, account
