"""Masks whose centre lines, widths and topology are known."""

import numpy as np
from scipy import ndimage
from skimage.measure import euler_number

import stableridge as sr


def traced(mask, **options):
    return sr.find_filaments(sr.Image(mask, **options), threads=1)


def whole(found):
    return found.to_dataframe(per="network").iloc[0]


def blobs(found):
    return int((found.to_dataframe(per="candidate").reason == "blob").sum())


def places(sides, spacing=1.0):
    """Of the pixels, from the middle of the image, which is off their grid."""
    steps = np.broadcast_to(spacing, len(sides))
    axes = [np.arange(0, side, step) - side / 2 - 0.13 for side, step in zip(sides, steps, strict=True)]
    return np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)


def way(degrees):
    return np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])


def bar(at, start, end, width):
    """A rectangle or a cylinder, with flat ends."""
    axis = np.subtract(end, start)
    share = (at - start) @ axis / (axis @ axis)
    return (
        (share >= 0)
        & (share <= 1)
        & (np.linalg.norm(at - start - share[..., None] * axis, axis=-1) < width / 2)
    )


def capsule(at, start, end, width):
    """With round ends, which add a width to its length."""
    return bar(at, start, end, width) | ball(at, start, width) | ball(at, end, width)


def ball(at, middle, width):
    return np.linalg.norm(at - middle, axis=-1) < width / 2


def without_pinholes(mask):
    """Where two bars meet at a sharp angle, their pixels' corners close off a hole or two."""
    return ndimage.binary_closing(mask, np.ones((2,) * mask.ndim)) | mask


def topology(mask):
    """The numbers of parts and of loops, with a solid's cavities filled."""
    mask = ndimage.binary_fill_holes(mask) if mask.ndim == 3 else mask
    parts = ndimage.label(mask, np.ones((3,) * mask.ndim))[1]
    return parts, parts - euler_number(mask, connectivity=mask.ndim)
