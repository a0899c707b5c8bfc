"""Draws some scenes, with the true centre lines in their right halves: python training/sheet.py OUT.png"""

import sys

import cv2
import numpy as np

from chance import SIDE, Array, Chance
from pictures.scenes import scene

ROWS, COLUMNS = 3, 6


def shown(index: int) -> Array:
    pixels, centres, _ = scene(Chance(0, 0, index))
    low, high = np.nanpercentile(pixels, [1, 99.5])
    grey = np.uint8(255 * np.nan_to_num((pixels - low) / (high - low + 1e-9)).clip(0, 1)) // 8 * 8
    picture = np.dstack([grey] * 3)
    picture[(centres[0] > 0.85) & (np.arange(SIDE) > SIDE // 2)] = 0, 0, 255
    return np.pad(picture, [(2, 2), (2, 2), (0, 0)], constant_values=255)


if __name__ == "__main__":
    rows = [np.hstack([shown(row * COLUMNS + column) for column in range(COLUMNS)]) for row in range(ROWS)]
    cv2.imwrite(sys.argv[1], np.vstack(rows))
