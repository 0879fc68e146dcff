"""Filling the templates of self-contained pages. Every value that a user typed is escaped."""

import base64
from functools import cache
from operator import methodcaller
from typing import Any

import jinja2
from markupsafe import Markup
from matplotlib.figure import Figure

from vierendeel.results.pictures.style import figure_bytes
from vierendeel.results.reports.tables import number


def embedded(picture: Figure | bytes) -> str:
    """A figure as SVG, or PNG bytes, as an address that holds the picture itself."""
    kind, content = ("png", picture) if isinstance(picture, bytes) else ("svg+xml", figure_bytes(picture, "svg"))
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def plotly_source() -> Markup:
    from plotly.offline import get_plotlyjs

    return Markup(get_plotlyjs())


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.PackageLoader("vierendeel.results.reports")
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined)
    environment.filters.update(embedded=embedded, number=number, cells=methodcaller("cells"))
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "default": str}
    return environment


def render(template: str, **values: Any) -> str:
    return _templates().get_template(template).render(**values)
