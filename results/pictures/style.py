"""The look that all figures share. They are made without pyplot, so they need no screen and leave no global state."""

import io
import textwrap
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.results.pictures.fitting import fit, relabel, set_limits
from vierendeel.results.pictures.look import Look
from vierendeel.results.store.writing import write

# The palette of Okabe and Ito, which colour-blind readers can tell apart
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")
INK, STEEL, CONCRETE, LOAD = "#1c2530", "#c9d6e3", "#dedad2", COLOURS[1]
MARKERS = "os^Dv<>PXph*d"  # more of them than of colours, so that no two of many series look alike
DASHES = ("-", "--", "-.", ":")
KINDS = ("png", "svg", "pdf")
QUICK_PNG: dict[str, Any] = {"compress_level": 2}
CAPTION_LINE = 0.16  # inches
LETTERS_IN_AN_INCH = 14
# Text stays text in SVG and in PDF
STYLE: dict[Any, Any] = {"font.size": 8.5, "axes.titlesize": "medium", "legend.frameon": False}
STYLE |= {"pdf.fonttype": 42, "svg.fonttype": "none"}
Arguments = ParamSpec("Arguments")
Drawn = TypeVar("Drawn")


def colour(series: int) -> str:
    return COLOURS[series % len(COLOURS)]


def marker(series: int) -> str:
    return MARKERS[series % len(MARKERS)]


def styled(draw: Callable[Arguments, Drawn]) -> Callable[Arguments, Drawn]:
    """What the user has set in matplotlib stands."""

    @wraps(draw)
    def in_style(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Drawn:
        now, default = matplotlib.rcParams, matplotlib.rcParamsDefault
        with matplotlib.rc_context({key: value for key, value in STYLE.items() if now[key] == default[key]}):
            return draw(*arguments, **keywords)

    return in_style


def _font_settings(look: Look) -> dict[Any, Any]:
    """Symbols are set in the same font."""
    from matplotlib import font_manager

    size = {"font.size": look.font_size + 1e-9} if look.font_size else {}  # never mistaken for the default
    if not look.font:
        return size
    names = {name.lower(): name for name in sorted(font_manager.get_font_names())}
    if not (font := (names | {name: name for name in ("serif", "sans-serif", "monospace")}).get(look.font.lower())):
        hint = suggestion(look.font, names.values()) or "; serif, sans-serif and STIXGeneral, like Times, always are"
        raise InputError([("font", f"'{look.font}' is not installed{hint}")])
    family = font.replace("-", r"\-")
    symbols = {"mathtext.fontset": "custom", "mathtext.it": f"{family}:italic"}
    symbols |= dict.fromkeys(("mathtext.rm", "mathtext.cal"), family)
    return size | symbols | {"font.family": [font, "DejaVu Sans"]}


class ShownFigure(Figure):
    """A figure that shows itself in a notebook, which a plain one does only once pyplot has been imported."""

    def _repr_png_(self) -> bytes:
        return figure_bytes(self, "png", 110)


def new_figure(width: float, height: float, rows: int = 1, columns: int = 1) -> tuple[Figure, list[Axes]]:
    """For graphs. The size is in inches."""
    figure = ShownFigure(figsize=(width, height), layout="constrained")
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


def _is_in_truetype(figure: Figure) -> bool:
    """Tell whether every font has TrueType outlines. matplotlib would embed those of OpenType under the wrong name."""
    from matplotlib import font_manager
    from matplotlib.text import Text

    fonts = {text.get_fontproperties() for text in figure.findobj(Text) if text.get_text()}
    files = {font_manager.findfont(font) for font in fonts}
    return all(font_manager.get_font(file).get_sfnt_table("maxp")["version"] == (1, 0) for file in files)  # type: ignore[index]


@styled
def figure_bytes(figure: Figure, kind: str, dpi: int = 150, caption: str = "") -> bytes:
    buffer, about = io.BytesIO(), {"Title": caption} if caption else None
    figure.set_dpi(dpi)
    fit(figure)
    if kind == "png":  # `savefig` would lay it out and draw it twice
        FigureCanvasAgg(figure).print_png(buffer, metadata=about, pil_kwargs=QUICK_PNG)
    else:
        embeds_as_outlines = kind == "pdf" and not _is_in_truetype(figure)
        with matplotlib.rc_context({"pdf.fonttype": 3} if embeds_as_outlines else {}):
            figure.savefig(buffer, format=kind, dpi=dpi, metadata=about)
    return buffer.getvalue()


@styled
def figure_image(figure: Figure, dpi: int) -> Image.Image:
    figure.set_dpi(dpi)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


def with_caption(figure: Figure, caption: str) -> Figure:
    """Set a caption above a figure, which grows to hold it."""
    letters = int(LETTERS_IN_AN_INCH * figure.get_figwidth())
    lines = textwrap.wrap(caption, letters, break_long_words=False, break_on_hyphens=False)
    figure.suptitle(plain("\n".join(lines)), x=0.01, ha="left", fontsize="medium").set_in_layout(True)
    figure.set_figheight(figure.get_figheight() + CAPTION_LINE * len(lines))
    return figure


def caption_of(figure: Figure) -> str:
    return " ".join(figure.get_suptitle().replace(r"\$", "$").split())


def _without_caption(figure: Figure) -> str:
    caption, lines = caption_of(figure), figure.get_suptitle().splitlines()
    if caption:
        figure.suptitle("").set_in_layout(False)
        figure.set_figheight(figure.get_figheight() - CAPTION_LINE * len(lines))
    return caption


@styled
def write_figure(draw: Callable[[], Figure], path: Path, look: Look | None = None) -> Path:
    """Text keeps its size, so a narrow figure is given some more height."""
    look = look or Look()
    if (kind := path.suffix.lower()[1:]) not in KINDS:
        raise InputError([("out", f"'{path.name}' must end in .png, .svg or .pdf")])
    with matplotlib.rc_context(_font_settings(look)):
        figure = draw()
        caption = _without_caption(figure)
        if look.width:
            across, up = figure.get_size_inches()
            figure.set_size_inches(look.width / 25.4, up * (look.width / 25.4 / across) ** 0.45)
        if look.caption and caption:
            with_caption(figure, caption)
        set_limits(figure, look)
        relabel(figure, look)
        return write(path, figure_bytes(figure, kind, 300 if look.width else 150, caption))


def stamped(figure: Figure, is_draft: bool) -> Figure:
    """Mark a figure that shows drafts, where no change of caption removes it."""
    if is_draft:
        figure.text(0.5, 0.5, "DRAFT", ha="center", va="center", rotation=25, fontsize=44, color=LOAD, alpha=0.2)
    return figure


def plain(text: object) -> str:
    """A user's words, kept from being read as mathematics."""
    return str(text).replace("$", r"\$")
