"""The shares of shear of Bartus and Odrobinak (2024), as columns of a study.

    vierendeel study bartus2024.toml --column bartus_columns.py:top_share --column bartus_columns.py:bottom_share

Each is read at the centres of the openings outside the loads, and is the greatest of those unless its name says not.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from vierendeel.results.result import Result

WEB = 0  # the number of the web in `result.fields.part`


def _centres(result: Result) -> list[float]:
    loads = [load.x for load in result.beam.loads if load.x is not None]
    return [hole.x for hole in result.beam.holes if not min(loads) < hole.x < max(loads)]


def _bottom_shares(result: Result) -> list[float]:
    cuts = [result.cut(x) for x in _centres(result)]
    return [cut["bottom_tee"]["V_kN"] / cut["total"]["V_kN"] for cut in cuts]


def top_share(result: Result) -> float:
    """The share of the top tee and the slab together."""
    return 1 - min(_bottom_shares(result))


def bottom_share(result: Result) -> float:
    return max(_bottom_shares(result))


def least_bottom_share(result: Result) -> float:
    return min(_bottom_shares(result))


def _stem_share(result: Result, step: int) -> float:
    """The share of the bottom tee's stem, without its flange: the nodal forces that it passes across a cut."""
    fields, shares = result.fields, []
    x, y, _ = np.moveaxis(fields.nodes[fields.quads], 2, 0)
    for centre in _centres(result):
        is_left = x < centre + 0.01
        is_cut = is_left.any(axis=1) & ~is_left.all(axis=1)
        in_stem = is_cut & (fields.part == WEB) & (y.mean(axis=1) < result.beam.holes[0].y)
        shear = np.sum(fields.element_forces[step][in_stem, :, 1] * is_left[in_stem])
        shares.append(float(shear) / 1e3 / result.cut(centre, step)["total"]["V_kN"])
    return max(shares)


def stem_share(result: Result) -> float:
    return _stem_share(result, result.step())


def elastic_stem_share(result: Result) -> float:
    return _stem_share(result, 1)


def _depth_ratio(result: Result) -> float:
    return result.beam.holes[0].height / result.beam.section.web_depth


def equation_4(result: Result) -> float:
    """The paper's envelope of the top tee's share."""
    return 0.55 + _depth_ratio(result) ** 3 / 2


def equation_5(result: Result) -> float:
    """The paper's envelope of the bottom tee's share."""
    return 0.65 - _depth_ratio(result) ** 2 / 2


COLUMNS = (top_share, bottom_share, least_bottom_share, stem_share, elastic_stem_share, equation_4, equation_5)
