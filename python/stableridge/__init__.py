"""Find the stable density ridges of data. Start with `find_ridge`."""

from . import datasets, theory
from ._analytic import CallableField, GaussianMixture, Polynomial
from ._config import __version__, get_cmake_dir, get_include, show_config
from ._domains import Box, Shell
from ._field import Field
from ._find import find_ridge
from ._geometry import Geometry, geometry
from ._hausdorff import hausdorff
from ._image import Image
from ._kde import KDE
from ._ridge import Curve, Junction, Projection, Ridge
from ._solvers import Equilibria, Solution, Status, equilibria, flow, scms
from ._sphere import SphericalKDE

__all__ = [
    "KDE",
    "Box",
    "CallableField",
    "Curve",
    "Equilibria",
    "Field",
    "GaussianMixture",
    "Geometry",
    "Image",
    "Junction",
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
    "find_ridge",
    "flow",
    "geometry",
    "get_cmake_dir",
    "get_include",
    "hausdorff",
    "scms",
    "show_config",
    "theory",
]
