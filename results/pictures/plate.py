"""The page that a picture stands on: its caption, its panels and its colour scales."""

import textwrap
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure

from vierendeel.results.pictures.frames import Frame
from vierendeel.results.pictures.style import CAPTION_LINE, plain, to_scale


def captioned(shown: Frame, shares: Sequence[float], width: float) -> tuple[Figure, list[Axes]]:
    """Stacked panels, each as high as this share of the width in inches, with the scales beneath."""
    beside = width > 5
    lines = [line for text in (f"{shown.caption}.", shown.note) for line in textwrap.wrap(text, int(15 * width))]
    bars = 1 if beside else len(shown.layers)
    heights = [*(width * share for share in shares), *[0.11] * bars]
    figure = Figure(figsize=(width, sum(heights) + CAPTION_LINE * len(lines) + 0.45 * bars + 0.2), layout="constrained")
    figure.suptitle(plain("\n".join(lines)), x=0.01, ha="left", fontsize="medium")
    grid = figure.add_gridspec(len(heights), len(shown.layers) if beside else 1, height_ratios=heights, wspace=0.05)
    for i, (scale, *_) in enumerate(shown.layers):
        colours = ScalarMappable(BoundaryNorm(scale.levels, len(scale.colours)), ListedColormap(scale.colours))
        axes = figure.add_subplot(grid[-1, i] if beside else grid[len(shares) + i, 0])
        every, zero = 1 if beside and len(shown.layers) == 1 else 2, scale.levels.index(min(scale.levels, key=abs))
        ticks = [0, *scale.levels[1::every]] if scale.field == "crushing" else scale.levels[zero % every :: every]
        figure.colorbar(colours, axes, orientation="horizontal", label=scale.title, ticks=ticks, format="%g")
    return figure, [to_scale(figure.add_subplot(grid[i, :])) for i in range(len(shares))]
