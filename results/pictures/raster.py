"""Filling triangles and lines into an image, each pixel with whatever is nearest to the eye. It needs no OpenGL.

A point is (column, row, nearness), all in pixels.
"""

import numpy as np

from vierendeel.fe.core.jit import kernel

IN_FRONT = 3.0  # pixels, by which a line is brought forward, so that the face which it borders does not hide it


class Canvas:
    """White at first. Colours are red, green and blue, from 0 to 1."""

    def __init__(self, rows: int, columns: int) -> None:
        self.pixels = np.full((rows, columns, 3), 255, dtype=np.uint8)
        self._nearness = np.full((rows, columns), -np.inf, dtype=np.float32)

    def fill(self, triangles: np.ndarray, bands: np.ndarray, colours: np.ndarray, light: np.ndarray) -> None:
        """`bands` (triangles, 3) vary linearly over each, and their whole part picks one of `colours`."""
        triangles, bands, light = (np.array(each, dtype=float, order="C") for each in (triangles, bands, light))
        _fill(triangles, bands, 255.0 * colours, light, self.pixels, self._nearness)

    def stroke(self, segments: np.ndarray, colour: np.ndarray, width: float) -> None:
        """Each as a narrow rectangle."""
        along = segments[:, 1] - segments[:, 0]
        across = np.column_stack((-along[:, 1], along[:, 0], 0 * along[:, 0]))
        across *= width / 2 / np.maximum(np.linalg.norm(across, axis=1, keepdims=True), 1e-9)
        start, end = (segments[:, i] + (0, 0, IN_FRONT) for i in (0, 1))
        triangles = halves(np.stack((start - across, end - across, end + across, start + across), axis=1))
        self.fill(triangles, np.zeros((len(triangles), 3)), colour[None], np.ones(len(triangles)))


def halves(corners: np.ndarray) -> np.ndarray:
    """What is at the corners of two triangles for each quadrilateral, from what is at its own."""
    return corners[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3, *corners.shape[2:])


@kernel
def _fill(
    triangles: np.ndarray,
    bands: np.ndarray,
    colours: np.ndarray,
    light: np.ndarray,
    pixels: np.ndarray,
    nearness: np.ndarray,
) -> None:
    rows, columns = nearness.shape
    for n in range(len(triangles)):
        a, b, c = triangles[n, 0], triangles[n, 1], triangles[n, 2]
        area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        if not abs(area) > 1e-9:
            continue
        left, right = max(int(min(a[0], b[0], c[0])), 0), min(int(max(a[0], b[0], c[0])) + 1, columns)
        for row in range(max(int(min(a[1], b[1], c[1])), 0), min(int(max(a[1], b[1], c[1])) + 1, rows)):
            for column in range(left, right):
                x, y = column + 0.5 - a[0], row + 0.5 - a[1]
                of_b = (x * (c[1] - a[1]) - y * (c[0] - a[0])) / area
                of_c = (y * (b[0] - a[0]) - x * (b[1] - a[1])) / area
                of_a = 1 - of_b - of_c
                near = of_a * a[2] + of_b * b[2] + of_c * c[2]
                if min(of_a, of_b, of_c) > -1e-9 and near > nearness[row, column]:
                    nearness[row, column] = near
                    band = int(of_a * bands[n, 0] + of_b * bands[n, 1] + of_c * bands[n, 2])
                    for i in range(3):
                        pixels[row, column, i] = light[n] * colours[min(max(band, 0), len(colours) - 1), i]
