"""The points of GeoJSON, GPX, a shapefile or a GeoPackage, through GDAL."""

import os
import re

from ..._base.runtime import extra
from .. import limits
from ..errors import UsageError, one_of
from ..request import Request
from . import geometry
from .table import Table

# GDAL shows a GPX file as these layers and two of lines.
_GPX = ("track_points", "route_points", "waypoints")
_LINKED_SYSTEM = re.compile(rb'"crs"\s*:\s*\{[^}]*"(link|url|href)"', re.IGNORECASE)


def is_geojson(head: bytes) -> bool:
    return (
        re.match(rb"(\xef\xbb\xbf)?\s*\{", head) is not None
        and re.search(rb'"(Feature(Collection)?|features)"', head) is not None
    )


def is_gpx(head: bytes) -> bool:
    return re.match(rb"(\xef\xbb\xbf)?\s*<", head) is not None and b"<gpx" in head


def _layer(source: bytes | str, wanted: str | None) -> int:
    """By its number, since GDAL may make up a name each time."""
    library = extra("pyogrio")
    numbers = {name: i for i, (name, kind) in enumerate(library.list_layers(source)) if kind is not None}
    layers = list(numbers)
    if not layers:
        raise UsageError("the file holds no geometry")
    if wanted is None and len(layers) > 1:
        about = {name: library.read_info(source, i, force_feature_count=True) for name, i in numbers.items()}
        filled = [name for name in layers if about[name]["features"] > 0]
        points = [name for name in filled if about[name]["geometry_type"].startswith("Point")]
        layers = [name for name in _GPX if name in points][:1] or points or filled or layers[:1]
    return numbers[one_of(layers, wanted, "layer")]


def read(source: bytes | str, request: Request) -> Table:
    if isinstance(source, bytes) and is_geojson(source[:1024]) and _LINKED_SYSTEM.search(source):
        raise UsageError(
            "the GeoJSON names its system by a link, which is not followed; give it an EPSG code"
        )
    layer = _layer(source, request.sheet)
    about, _, shapes, columns = extra("pyogrio.raw").read(source, layer=layer, datetime_as_string=True)
    attributes = zip(about["fields"], columns, strict=True)
    return geometry.located(geometry.points_of(shapes), geometry.system_of(about["crs"]), attributes)


def read_shapefile(path: str, request: Request) -> Table:
    """GDAL would read a file that is cut short as points that are missing."""
    with open(path, "rb") as file:
        limits.check_bytes(2 * int.from_bytes(file.read(28)[24:], "big"), os.path.getsize(path))
    return read(os.path.abspath(path), request)
