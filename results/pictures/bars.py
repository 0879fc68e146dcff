"""A bar for each assumption, from the least to the greatest change that it makes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.figure import Figure

from vierendeel.results.pictures.style import COLOURS, INK, new_figure, styled

SLIGHT = 0.05  # per cent, under which a change gets no figure


@styled
def bars(rows: Sequence[Mapping[str, Any]], title: str) -> Figure:
    """The longest is at the top."""
    changes = defaultdict[str, list[float]](lambda: [0.0])
    for row in rows:
        changes[row["assumption"]] += [] if row["change"] is None else [100 * row["change"]]
    names = sorted(changes, key=lambda name: max(changes[name]) - min(changes[name]))
    figure, (axes,) = new_figure(5.2, 0.27 * len(names) + 0.7)
    for end, colour in ((min, COLOURS[1]), (max, COLOURS[0])):
        lengths = [end(changes[name]) for name in names]
        drawn = axes.barh(range(len(names)), lengths, height=0.65, color=colour)
        figures = [f"{length:+.1f}".replace("-", "−") if abs(length) >= SLIGHT else "" for length in lengths]
        axes.bar_label(drawn, figures, padding=2, fontsize="small")
    every = [change for each in changes.values() for change in each]
    margin = 0.25 * max(max(every) - min(every), 1.0)
    axes.axvline(0, color=INK, linewidth=0.8)
    axes.set_yticks(range(len(names)), [name[:1].upper() + name[1:] for name in names])
    axes.set(xlabel=title, xlim=(min(every) - margin, max(every) + margin))
    axes.grid(visible=False, axis="y")
    return figure
