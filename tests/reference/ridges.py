"""Geometry and the fixed-step iterations at one point."""

from types import SimpleNamespace

import numpy as np

from .fields import gaussian_derivatives, log_derivatives


def geometry(tensors, dim):
    value, gradient, hessian, *third = (np.asarray(t, np.float64) for t in tensors)
    eigenvalues, vectors = np.linalg.eigh(hessian)
    eigenvalues, vectors = eigenvalues[::-1], vectors[:, ::-1]
    trailing = vectors[:, dim:]
    projector = trailing @ trailing.T
    out = SimpleNamespace(value=value, gradient=gradient, hessian=hessian, eigenvalues=eigenvalues)
    out.projector, out.xi, out.trailing = projector, projector @ gradient, trailing
    out.eigengap = eigenvalues[dim - 1] - eigenvalues[dim] if dim else np.inf
    if third:
        out.projector_derivative = np.zeros_like(third[0])
        for i in range(dim):
            for j in range(dim, len(gradient)):
                u, v = vectors[:, i], vectors[:, j]
                turn = np.einsum("abl,a,b->l", third[0], u, v) / (eigenvalues[j] - eigenvalues[i])
                out.projector_derivative += (np.outer(u, v) + np.outer(v, u))[:, :, None] * turn
        out.jacobian = projector @ hessian + np.einsum("abl,b->al", out.projector_derivative, gradient)
        out.stability = np.linalg.eigvals(trailing.T @ out.jacobian @ trailing).real.max()
    return out


def kde_geometry(x, data, h, dim, log=True, weights=None, order=3, derivatives=gaussian_derivatives):
    tensors = derivatives(x, data, h, order, weights)
    return geometry(log_derivatives(tensors) if log else tensors, dim)


def iterate(x, local, step, tol, max_iter=1000):
    """The path of x + step(x, geometry) until ‖ξ‖ < tol, where local(x) gives the geometry."""
    path = [np.asarray(x, np.float64)]
    while np.linalg.norm((here := local(path[-1])).xi) >= tol and len(path) <= max_iter:
        path.append(path[-1] + step(path[-1], here))
    return np.array(path)
