"""The fastest line filter that a user can put together: OpenCV's blur and the Hessian, at five scales.

It gives only a map, and no curves. It runs on one thread.
"""

import cv2
import numpy as np

SIGMAS = np.geomspace(1.2, 5, 5).tolist()
cv2.setNumThreads(1)


def _flat(pixels: np.ndarray, sigma: float) -> np.ndarray:
    blurred, scale = cv2.GaussianBlur(pixels, (0, 0), sigma), sigma**2 / 4
    xx, yy = cv2.Sobel(blurred, -1, 2, 0, scale=scale / 2), cv2.Sobel(blurred, -1, 0, 2, scale=scale / 2)
    bend = cv2.magnitude(xx - yy, cv2.Sobel(blurred, -1, 1, 1, scale=scale))
    bend += xx
    bend += yy
    return bend


def _solid(voxels: np.ndarray, sigma: float) -> np.ndarray:
    planes = np.stack([cv2.GaussianBlur(plane, (0, 0), sigma) for plane in voxels])
    kernel = cv2.getGaussianKernel(2 * round(4 * sigma) + 1, sigma, cv2.CV_32F)
    blurred = cv2.sepFilter2D(planes.reshape(len(voxels), -1), -1, np.ones(1, "f4"), kernel)
    blurred = np.pad(blurred.reshape(voxels.shape), 1, "edge")
    bend = np.empty_like(voxels)
    for z in range(len(voxels)):
        low, here, high = blurred[z : z + 3]
        twice, rise = 2 * here[1:-1, 1:-1], high - low
        zz = (high + low)[1:-1, 1:-1] - twice
        yy, xx = here[2:, 1:-1] + here[:-2, 1:-1] - twice, here[1:-1, 2:] + here[1:-1, :-2] - twice
        zy, zx = (rise[2:, 1:-1] - rise[:-2, 1:-1]) / 4, (rise[1:-1, 2:] - rise[1:-1, :-2]) / 4
        yx, mean = (here[2:, 2:] + here[:-2, :-2] - here[2:, :-2] - here[:-2, 2:]) / 4, (zz + yy + xx) / 3
        zz, yy, xx = zz - mean, yy - mean, xx - mean
        size = np.sqrt((zz * zz + yy * yy + xx * xx + 2 * (zy * zy + zx * zx + yx * yx)) / 6) + 1e-10
        determinant = zz * (yy * xx - yx * yx) - zy * (zy * xx - yx * zx) + zx * (zy * yx - yy * zx)
        angle = np.arccos(np.clip(determinant / (2 * size * size * size), -1, 1)) / 3
        first, second = (np.maximum(mean + 2 * size * np.cos(angle - turn), 0) for turn in (0, 2 * np.pi / 3))
        bend[z] = sigma**2 * np.sqrt(first * second)
    return bend


def line_map(pixels: np.ndarray, dark: bool = False) -> np.ndarray:
    pixels = pixels.astype("f4") * (1 if dark else -1)
    best = np.zeros_like(pixels)
    for sigma in SIGMAS:
        np.maximum(best, (_flat if pixels.ndim == 2 else _solid)(pixels, sigma), out=best)
    return best
