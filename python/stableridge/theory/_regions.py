"""The extent and the boundary of a domain."""

import numpy as np

from .._base.checks import Floats
from .._fields.domains import Box, Shell


def bounds(domain: Box | Shell) -> tuple[Floats, Floats]:
    if isinstance(domain, Box):
        return domain.low, domain.high
    return domain.center - domain.outer, domain.center + domain.outer


def depth_in(domain: Box | Shell, x: Floats) -> Floats:
    """The distance to the boundary; negative outside."""
    if isinstance(domain, Box):
        return np.asarray(np.minimum(x - domain.low, domain.high - x).min(axis=1))
    radius = np.linalg.norm(x - domain.center, axis=1)
    return np.asarray(
        np.minimum(radius - domain.inner if domain.inner > 0 else np.inf, domain.outer - radius)
    )


def to_boundary(domain: Box | Shell, x: Floats) -> Floats:
    """The nearest point of the boundary, for points in the domain or near it."""
    if isinstance(domain, Box):
        face = np.hstack([x - domain.low, domain.high - x]).argmin(axis=1)
        result = x.copy()
        result[np.arange(len(x)), face % domain.low.size] = np.concatenate([domain.low, domain.high])[face]
        return result
    offsets = x - domain.center
    offsets[~offsets.any(axis=1), 0] = domain.outer
    radius = np.linalg.norm(offsets, axis=1)
    inward = (domain.inner > 0) & (radius - domain.inner < domain.outer - radius)
    return np.asarray(
        domain.center + offsets * (np.where(inward, domain.inner, domain.outer) / radius)[:, None]
    )
