"""The look that all figures share. They are made without pyplot, so they need no screen and leave no global state."""

import io
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.store.writing import write

# The palette of Okabe and Ito, which colour-blind readers can tell apart
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")
INK, STEEL, CONCRETE, LOAD = "#1c2530", "#c9d6e3", "#dedad2", COLOURS[1]
MARKERS = "os^Dv<>P"
KINDS = ("png", "svg", "pdf")
styled = matplotlib.rc_context({"font.size": 8.5, "axes.titlesize": 9, "legend.frameon": False, "pdf.fonttype": 42})


def new_figure(width: float, height: float, rows: int = 1, columns: int = 1) -> tuple[Figure, list[Axes]]:
    """For graphs. The size is in inches."""
    figure = Figure(figsize=(width, height), layout="constrained")
    panels = list(figure.subplots(rows, columns, squeeze=False).flat)
    for axes in panels:
        axes.set_prop_cycle(color=COLOURS)
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(color="#e6e6e6", linewidth=0.6)
        axes.set_axisbelow(True)
    return figure, panels


def to_scale(axes: Axes) -> Axes:
    """For drawings."""
    axes.set_aspect("equal")
    axes.set_axis_off()
    return axes


@styled
def figure_bytes(figure: Figure, kind: str, dpi: int = 150) -> bytes:
    buffer = io.BytesIO()
    if kind == "png":  # `savefig` would lay it out and draw it twice
        figure.set_dpi(dpi)
        FigureCanvasAgg(figure).print_png(buffer)
    else:
        figure.savefig(buffer, format=kind, dpi=dpi)
    return buffer.getvalue()


@styled
def figure_image(figure: Figure, dpi: int) -> Image.Image:
    figure.set_dpi(dpi)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


def write_figure(figure: Figure, path: Path, width: float | None = None) -> Path:
    """`width` is in mm. Text keeps its size, so a narrow figure is given some more height."""
    if (kind := path.suffix.lower()[1:]) not in KINDS:
        raise InputError([("out", f"'{path.name}' must end in .png, .svg or .pdf")])
    if width is not None:
        if not 50 <= width <= 1000:
            raise InputError([("width", f"is in mm, and must be from 50 to 1000, not {width:g}")])
        across, up = figure.get_size_inches()
        figure.set_size_inches(width / 25.4, up * (width / 25.4 / across) ** 0.45)
    return write(path, figure_bytes(figure, kind, 300 if width else 150))


def plain(text: object) -> str:
    """A user's words, kept from being read as mathematics."""
    return str(text).replace("$", r"\$")
