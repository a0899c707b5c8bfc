"""Find the filaments and the stable density ridges of data. Start with `find_filaments`."""

from . import datasets, theory
from ._base.config import __version__, get_cmake_dir, get_include, show_config
from ._fields.analytic import CallableField, GaussianMixture, Polynomial
from ._fields.domains import Box, Shell
from ._fields.field import Field
from ._fields.image import Image
from ._fields.kde import KDE
from ._fields.polar import PolarKDE
from ._fields.sphere import SphericalKDE
from ._io.read import read
from ._results.curves import Curve, Junction, Projection
from ._results.filament import Filament
from ._results.filaments import Filaments
from ._results.geometry import Geometry
from ._results.loading import load
from ._results.model import Model
from ._results.ridge import Ridge
from ._results.solution import Equilibria, Solution, Status
from ._search.filaments import find_filaments
from ._search.geometry import geometry
from ._search.hausdorff import hausdorff
from ._search.line_map import line_map
from ._search.ridge import find_ridge
from ._search.solvers import equilibria, flow, scms
from ._teaching.train import train

__all__ = [
    "KDE",
    "Box",
    "CallableField",
    "Curve",
    "Equilibria",
    "Field",
    "Filament",
    "Filaments",
    "GaussianMixture",
    "Geometry",
    "Image",
    "Junction",
    "Model",
    "PolarKDE",
    "Polynomial",
    "Projection",
    "Ridge",
    "Shell",
    "Solution",
    "SphericalKDE",
    "Status",
    "__version__",
    "datasets",
    "equilibria",
    "find_filaments",
    "find_ridge",
    "flow",
    "geometry",
    "get_cmake_dir",
    "get_include",
    "hausdorff",
    "line_map",
    "load",
    "read",
    "scms",
    "show_config",
    "theory",
    "train",
]
