"""Making a finished figure fit its width, and putting the user's words into it."""

import textwrap
from collections.abc import Sequence
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.mathtext import MathTextParser
from matplotlib.text import Text

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.results.pictures.look import Look

FILLS = 0.97  # of the room, at most
BESIDE_AXES = 0.55  # inches, that the ticks and the label of the other axis take
HANDLE = 0.5  # inches, of a legend's sample and its gap


def _checked(words: str, key: str) -> str:
    try:
        if words.count("$") - words.count(r"\$") > 1:
            MathTextParser("path").parse(words)
    except ValueError:
        raise InputError([(key, f"'{words}' is not mathematics that can be set; a plain dollar is \\$")]) from None
    return words


def relabel(figure: Figure, look: Look) -> None:
    texts = [text for text in figure.findobj(Text) if text.get_text()] if look.labels else []
    known = [text.get_text().replace(r"\$", "$") for text in texts]
    for old, new in look.labels.items():
        if old not in known:
            words = ", ".join(f"'{each}'" for each in dict.fromkeys(known) if any(map(str.isalpha, each)))
            raise InputError([("labels", f"the figure has no '{old}'{suggestion(old, known) or f'; it has {words}'}")])
        for text in (text for text, own in zip(texts, known) if own == old):
            text.set_text(_checked(new, "labels"))
    for axes in figure.axes:
        for key, axis, own_label in (("xlabel", axes.xaxis, look.xlabel), ("ylabel", axes.yaxis, look.ylabel)):
            if own_label is not None and axis.get_label_text() and axes.get_label() != "<colorbar>":
                axis.set_label_text(_checked(own_label, key))


def set_limits(figure: Figure, look: Look) -> None:
    """Give every panel the user's limits."""
    for axes in (axes for axes in figure.axes if axes.get_label() != "<colorbar>" and axes.has_data()):
        for key, limits, data in (
            ("xlim", look.xlim, axes.dataLim.intervalx),
            ("ylim", look.ylim, axes.dataLim.intervaly),
        ):
            low, high = limits or (None, None)
            is_outside = (low is not None and low > max(data)) or (high is not None and high < min(data))
            if is_outside and len(figure.axes) == 1:
                raise InputError(
                    [(key, f"leaves nothing in view; the values run from {min(data):.4g} to {max(data):.4g}")]
                )
            if limits:
                axes.set(**{key: limits})


def _inches(figure: Figure, artist: Text | Legend) -> tuple[float, float]:
    assert isinstance(figure.canvas, FigureCanvasAgg)
    box = artist.get_window_extent(figure.canvas.get_renderer())
    return box.width / figure.dpi, box.height / figure.dpi


def _wrap(figure: Figure, text: Text, room: float) -> None:
    """Onto further lines, until it is no longer than `room` inches."""
    words, letters = text.get_text(), len(text.get_text())
    while "$" not in words.replace(r"\$", "") and letters > 8 and max(_inches(figure, text)) > room:
        letters = int(0.85 * letters)
        text.set_text(textwrap.fill(words, letters))


def legend_below(
    figure: Figure, handles: Sequence[Any], labels: list[str], title: str | None = None, columns: int = 4
) -> Legend:
    style = {"fontsize": "small", "title_fontsize": "small", "columnspacing": 1.2, "handletextpad": 0.5}
    return figure.legend(handles, labels, loc="outside lower center", ncols=columns, title=title, **style)


def _fit_legend(figure: Figure, legend: Legend, room: float) -> None:
    """With as many columns as there is room for. The figure grows by what that adds to its height."""
    handles, labels = legend.legend_handles, [text.get_text() for text in legend.get_texts()]
    title, (width, height) = legend.get_title().get_text() or None, _inches(figure, legend)
    for columns in range(min(len(labels), 4) - 1, 0, -1) if width > room else ():
        legend.remove()
        legend = legend_below(figure, handles, labels, title, columns)
        if _inches(figure, legend)[0] <= room:
            break
    for text in (*legend.get_texts(), legend.get_title()) if _inches(figure, legend)[0] > room else ():
        _wrap(figure, text, room - HANDLE)
    figure.set_figheight(figure.get_figheight() + _inches(figure, legend)[1] - height)


def fit(figure: Figure) -> None:
    FigureCanvasAgg(figure)
    width, height = FILLS * figure.get_size_inches()
    below = sum(_inches(figure, legend)[1] for legend in figure.legends)
    for legend in list(figure.legends):
        _fit_legend(figure, legend, width)
    for axes in figure.axes:
        place = axes.get_subplotspec()
        rows, columns, *_ = place.get_geometry() if place else (1, 1)
        across = width * (len(place.colspan) / columns if place else 1) - BESIDE_AXES
        titles = {axes.get_title(), axes.get_title("left")} - {""}
        for text in (text for text in axes.get_children() if isinstance(text, Text) and text.get_text() in titles):
            _wrap(figure, text, across)
        _wrap(figure, axes.xaxis.label, across)
        _wrap(figure, axes.yaxis.label, (height - below) / rows)
