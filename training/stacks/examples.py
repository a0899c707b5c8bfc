"""Scenes as they are stored, and batches of patches of them."""

import numpy as np

from chance import Array, Chance
from stableridge._teaching.patches import eights
from stacks.levelling import cells, in_spans, levelled
from stacks.room import SHAPE, Room
from stacks.scenes import scene

SCENES, STEPS = 7_500, 47_000
# For each course: its first scene, and the step from which it gives half of the patches. See Room.
COURSES = [(0, 0), (5_000, 28_000), (6_750, 42_000)]
# The rate of learning falls to 0 by the last course, which starts it again at this share.
ENCORE = 0.15
BATCH, PATCHES = 4, [(32, 40, 40), (24, 48, 48), (16, 56, 56)]
# A line enters the map of wide ones between these widths, and is left to a smaller copy between those.
WIDE, WIDEST = (5.2, 6.2), (17, 22)
STORED = np.dtype([("planes", "f2", (3, *SHAPE)), ("aspect", "f4"), ("depth", "i4")])


def example(seed: int, index: int) -> Array:
    room = Room(seed, 0, index, course=sum(index >= first for first, _ in COURSES[1:]))
    voxels, centres, widths = scene(room)
    depth = (~np.isnan(voxels)).any(axis=(1, 2)).sum()
    return np.array(([levelled(in_spans(voxels)), centres, widths], room.aspect, depth), STORED)


def _patch(rng: Chance, stored: Array, shape: Array) -> Array:
    """Of a few places, the one with most lines. Many touch a true border of their scene."""
    room = np.maximum((stored["depth"], *SHAPE[1:]) - shape, 0)
    corners = rng.integers(-6, room + 7, (rng.integers(1, 3), 3)).clip(0, room)
    cuts = [stored["planes"][:, *map(slice, corner, corner + shape)] for corner in corners]
    cut = max(cuts, key=lambda one: (one[1, ::2, ::3, ::3] > 0.5).sum()).astype("f4")
    return np.rot90(cut, rng.integers(4), (2, 3))[:, :: rng.sign(), :: rng.sign()]


def batch(rng: Chance, scenes: list[Array], step: int) -> tuple[Array, Array]:
    """The targets are those of the pictures, but in cubes of eight. They are 0 where a cube is asleep."""
    shape, inputs, targets = rng.choice(PATCHES), [], []
    firsts = [min(first, len(scenes)) for first, _ in COURSES] + [len(scenes)]
    course = max(k for k, (first, start) in enumerate(COURSES) if step >= start and first < len(scenes))
    chosen = rng.integers(firsts[max(course, 1)], size=BATCH)
    if course > 0:
        chosen[::2] = rng.integers(firsts[course], firsts[course + 1], BATCH // 2)
    for index in chosen:
        detail, centres, widths = _patch(rng, scenes[index], shape)
        given = cells(detail, scenes[index]["aspect"])
        given[-1] *= given[8].any(axis=(1, 2), keepdims=True)  # there is no cube beyond the last plane
        centres = centres * ((WIDEST[1] - widths) / (WIDEST[1] - WIDEST[0])).clip(0, 1)
        wide = centres * ((widths - WIDE[0]) / (WIDE[1] - WIDE[0])).clip(0, 1)
        inputs.append(given)
        targets.append([eights(one) * given[-1] for one in (centres, np.log(widths), wide, np.log(widths))])
    return np.stack(inputs), np.array(targets)


def pace(step: int, steps: int) -> float:
    """The share of the full rate of learning."""
    last = min(steps, COURSES[-1][1])
    return 1 - step / last if step < last else ENCORE * (steps - step) / (steps - last)
