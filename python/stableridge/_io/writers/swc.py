"""Writing SWC, the trees of neuron tracing. The core makes the trees."""

import numpy as np

from ... import _core
from ..._base import runtime
from .mesh import Mesh


def encode(mesh: Mesh) -> bytes:
    unit = " ".join((mesh.unit or "").replace("µm", "um").replace("Å", "angstrom").split())
    header = f"# unit: {unit}\n" * bool(unit) + "# id type x y z radius parent\n"
    run, links, root = (
        runtime.quiet(),
        np.vstack([mesh.joints, mesh.steps]),
        -1 if mesh.root is None else mesh.root,
    )
    nodes = _core.trees(mesh.points, mesh.radii, mesh.periods.tolist(), links, mesh.measured, root, run)
    # The type is 1 for a soma and else 0, since an axon cannot be told from a dendrite.
    numbers = np.arange(1, len(nodes["radius"]) + 1)
    columns = numbers, nodes["soma"], *nodes["place"].T, nodes["radius"], nodes["parent"]
    return _core.lines_of(header.encode(), [(column, []) for column in columns], " ", run)
