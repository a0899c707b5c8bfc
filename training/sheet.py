"""Draws some scenes, with the true centre lines in their right halves.

python training/sheet.py pictures|stacks OUT.png
"""

import sys

import cv2
import numpy as np

import pictures.scenes
import stacks.scenes
from chance import Array, Chance
from stacks.room import Room


def picture(index: int) -> tuple[Array, Array]:
    pixels, centres, _ = pictures.scenes.scene(Chance(0, 0, index))
    return pixels, centres[0]


def stack(index: int) -> tuple[Array, Array]:
    """Its brightest voxels from above, at twice their size."""
    voxels, centres, _ = stacks.scenes.scene(Room(0, 0, index))
    seen = np.fmax.reduce(voxels), np.where(np.isnan(voxels), 0, centres).max(axis=0)
    return cv2.resize(seen[0], None, fx=2, fy=2), cv2.resize(seen[1], None, fx=2, fy=2)


def shown(pixels: Array, centres: Array) -> Array:
    low, high = np.nanpercentile(pixels, [1, 99.5])
    grey = np.uint8(255 * np.nan_to_num((pixels - low) / (high - low + 1e-9)).clip(0, 1)) // 8 * 8
    colours = np.dstack([grey] * 3)
    colours[(centres > 0.85) & (np.arange(len(grey)) > len(grey) // 2)] = 0, 0, 255
    return np.pad(colours, [(2, 2), (2, 2), (0, 0)], constant_values=255)


if __name__ == "__main__":
    make, rows, columns = {"pictures": (picture, 3, 6), "stacks": (stack, 3, 8)}[sys.argv[1]]
    scenes = [[shown(*make(row * columns + column)) for column in range(columns)] for row in range(rows)]
    cv2.imwrite(sys.argv[2], np.vstack([np.hstack(row) for row in scenes]))
