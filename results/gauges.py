"""What each gauge reads at every step, interpolated at its own place from the stored fields.

A displacement is exact at the nodes, and follows a quadratic fit between them. A strain is fitted to the means of the
elements around its place, which is where four-node elements give it best.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.gauges import Gauge
from vierendeel.fe.records.solution import Fields, LoadPath
from vierendeel.meshes.parts import Part

PARTS = {"bottom-flange": Part.BOTTOM_FLANGE, "top-flange": Part.TOP_FLANGE, "web": Part.WEB, "slab": Part.SLAB}
FACES = {"outer": 1.0, "middle": 0.0, "inner": -1.0}
POWERS = np.array([(0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2), (2, 1), (1, 2), (3, 0)])  # of the terms of a fit
CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
TOLD_APART = 0.03  # the least singular value, as a share, with which the points can fix a further term
ACROSS_FLANGE, SHEAR_LAG = 5, 0.8  # elements that show shear lag, and the widths of a flange over which it fades
TOUCHING = 0.5  # mm


def _fit(points: np.ndarray, at: np.ndarray) -> np.ndarray:
    """(3, points): the weights that give a fitted field's value and its two slopes at one place."""
    size = np.maximum(np.ptp(points, axis=0), 1.0)
    centre, chosen = points.mean(axis=0), [0]
    terms = (((points - centre) / size)[:, None] ** POWERS).prod(axis=2)
    for term in range(1, min(len(POWERS), len(points) + 3)):
        tried = [*chosen, term]
        singular = np.linalg.svd(terms[:, tried] * 2 ** POWERS[tried].sum(axis=1), compute_uv=False)
        if len(chosen) < len(points) and singular[-1] > TOLD_APART * singular[0]:
            chosen.append(term)
    powers, own = POWERS[chosen], (at - centre) / size
    rows = [(own**powers).prod(axis=1)]
    for axis, step in enumerate(np.eye(2, dtype=int)):
        rows.append(powers[:, axis] * (own ** np.maximum(powers - step, 0)).prod(axis=1) / size[axis])
    return np.asarray(rows @ np.linalg.pinv(terms[:, chosen]))


def _bilinear(corners: np.ndarray, at: np.ndarray) -> np.ndarray:
    """The weights of an element's corners at a place."""
    natural = np.zeros(2)
    for _ in range(8):
        sides = 1 + CORNERS * natural
        natural = natural + np.linalg.solve(
            corners.T @ (CORNERS * sides[:, ::-1]) / 4, at - sides.prod(axis=1) @ corners / 4
        )
    return np.asarray((1 + CORNERS * natural).prod(axis=1) / 4)


class _Place:
    """A point of a plate, in the plate's own two coordinates: x, and y or z."""

    def __init__(self, fields: Fields, part: Part, axis: int, at: np.ndarray) -> None:
        self.fields, self.at, self.flat = fields, at, fields.nodes[:, [0, axis]]
        self._plate = np.flatnonzero(fields.part == part)
        corners = self.flat[fields.quads[self._plate]]
        sides, reach = np.roll(corners, -1, axis=1) - corners, at - corners
        left = (sides[..., 0] * reach[..., 1] - sides[..., 1] * reach[..., 0]) / np.linalg.norm(sides, axis=2)
        inside = (left * np.sign((left * np.linalg.norm(sides, axis=2)).sum(axis=1, keepdims=True))).min(axis=1)
        self.element = int(self._plate[inside.argmax()])
        self._holding = self._plate[inside > inside.max() - TOUCHING]

    @cached_property
    def around(self) -> np.ndarray:
        """The elements that hold it, and their neighbours."""
        quads = self.fields.quads
        return np.asarray(self._plate[np.isin(quads[self._plate], quads[self._holding]).any(axis=1)])

    def of_nodes(self, values: np.ndarray) -> np.ndarray:
        """From (steps, nodes, 3) to (3, steps, 3): the value and its two slopes."""
        nodes, corners = np.unique(self.fields.quads[self.around]), self.fields.quads[self.element]
        weights, near = _fit(self.flat[nodes], self.at), _bilinear(self.flat[corners], self.at)
        for corner, share in zip(corners, near):  # what the fit misses at the corners
            weights[0] += share * ((nodes == corner) - _fit(self.flat[nodes], self.flat[corner])[0])
        return np.asarray(np.einsum("kn,snc->ksc", weights, values[:, nodes]))

    def of_elements(self, values: np.ndarray) -> np.ndarray:
        """From (steps, `around`) to (steps,)."""
        return np.asarray(values @ _fit(self.flat[self.fields.quads[self.around]].mean(axis=1), self.at)[0])


class _Reader:
    def __init__(self, beam: Beam, fields: Fields, model: str) -> None:
        self.beam, self.fields, self.shell = beam, fields, model == "shell"

    def _level(self, gauge: Gauge) -> tuple[float, float]:
        """The height of its plate's middle, and how far its face is from there: up, or on the web towards +z."""
        beam, section, face = self.beam, self.beam.profile.at(gauge.x), FACES[gauge.face or "outer"] / 2
        if gauge.plate == "web":
            y = section.middle if gauge.y is None else gauge.y
            return y, face * (section.top if y > section.seam else section.bottom).web_thickness
        if gauge.plate == "slab":
            assert beam.slab
            return beam.depth + beam.slab.depth - beam.slab.thickness / 2, face * beam.slab.thickness
        if gauge.plate == "top-flange":
            return section.flange_levels[1], face * section.top.flange_thickness
        return section.flange_levels[0], -face * section.bottom.flange_thickness

    def _place(self, gauge: Gauge) -> tuple[_Place, float]:
        """With the distance of the gauge's face from it, along the axis that the plate faces."""
        (level, offset), part = self._level(gauge), PARTS[gauge.plate]
        if gauge.plate == "web":
            return _Place(self.fields, part, 1, np.array([gauge.x, level])), offset * self.shell
        if self.shell:
            return _Place(self.fields, part, 2, np.array([gauge.x, gauge.z or 0.0])), offset
        return _Place(self.fields, part, 1, np.array([gauge.x, level + offset])), 0.0

    def displacement(self, gauge: Gauge) -> np.ndarray:
        """(steps, 3). A face moves with the slope of its plate."""
        place, offset = self._place(gauge)
        moved, along, across = place.of_nodes(self.fields.displacements)
        facing, other = (2, 1) if gauge.plate == "web" else (1, 2)
        moved[:, 0] -= offset * along[:, facing]
        moved[:, other] -= offset * across[:, facing]
        return np.asarray(moved)

    def rotation(self, gauge: Gauge) -> np.ndarray:
        """In bending, clockwise as at the left end of a sagging beam. In twist, with the top towards +z."""
        if gauge.plate == "web" and gauge.y is None:
            ends = self._ends_of_section(gauge)
            (low, _), (high, _) = map(self._level, ends)
            moved = self.displacement(ends[1]) - self.displacement(ends[0])
            return np.asarray(np.arctan2(moved[:, 2 if gauge.way == "twist" else 0], high - low + moved[:, 1]))
        _, along, across = self._place(gauge)[0].of_nodes(self.fields.displacements)
        if gauge.way == "twist":
            return np.asarray(across[:, 2] if gauge.plate == "web" else -across[:, 1])
        return np.asarray((across[:, 0] - along[:, 1]) / 2 if gauge.plate == "web" else -along[:, 1])

    def _ends_of_section(self, gauge: Gauge) -> list[Gauge]:
        """Its flanges, or the edge of the web where a notch has cut one away."""
        found = []
        for half, edge in zip(("bottom", "top"), self.beam.section_at(gauge.x).web_faces):
            start, end = self.beam.flange_extent(half)
            place = {"on": f"{half}-flange"} if start <= gauge.x <= end else {"on": "web", "y": edge}
            found.append(gauge.model_copy(update=place | {"face": "middle"}))
        return found

    def strain(self, gauge: Gauge) -> np.ndarray:
        fields, (place, offset) = self.fields, self._place(gauge)
        angle = np.radians(float(gauge.direction or 0.0))
        a, b, c, d = fields.nodes[fields.quads[place.around]].transpose(1, 0, 2)
        upright = gauge.plate == "web" or not self.shell
        facing = np.sign(np.cross(c - a, d - b)[:, 2 if upright else 1])  # an element's own z
        strains = fields.strains[:, place.around]
        xx, yy, xy = np.moveaxis(strains[..., :3] + (offset * facing)[:, None] * strains[..., 3:], -1, 0)
        cos, sin = np.cos(angle), np.sin(angle) * (facing if upright else -facing)  # its y is z × x
        return place.of_elements(xx * cos**2 + yy * sin**2 + xy * sin * cos)


def _slip(path: LoadPath, x: float) -> np.ndarray:
    return np.array([np.interp(x, path.stud_x, slips) if len(slips) else 0.0 for slips in path.stud_slip])


def _reading(reader: _Reader, path: LoadPath, gauge: Gauge) -> np.ndarray:
    if gauge.kind == "slip":
        found = _slip(path, gauge.x)
    elif gauge.kind == "displacement":
        component, sign = {"along": (0, 1), "down": (1, -1), "lateral": (2, 1)}[gauge.way]
        found = sign * reader.displacement(gauge)[:, component]
    else:
        found = reader.strain(gauge) if gauge.kind == "strain" else reader.rotation(gauge)
    return np.asarray(found - found[0], dtype=float)


def refuse_in_plane(beam: Beam, model: str) -> None:
    """Raise InputError for the gauges that plane stress cannot read."""
    problems = []
    for i, gauge in enumerate(beam.gauges if model == "plane" else ()):
        turned = gauge.kind == "strain" and gauge.plate != "web" and float(gauge.direction or 0.0) % 180
        if turned or gauge.direction in ("lateral", "twist"):
            problems.append((f"gauges.{i}.direction", "is out of the plane of the web; use the shell model"))
    if problems:
        raise InputError(problems)


def doubts(beam: Beam, fields: Fields) -> Iterator[str]:
    """The strain gauges that lie where shear lag is strong, on a flange that has too few elements to show it."""
    ends = [hole.x + side * hole.equivalent_length / 2 for hole in beam.holes for side in (-1, 1)]
    for gauge in (each for each in beam.gauges if each.kind == "strain" and each.plate.endswith("flange")):
        width = beam.profile.at(gauge.x).tee(gauge.plate.removesuffix("-flange")).flange_width
        corners = fields.nodes[fields.quads[fields.part == PARTS[gauge.plate]]]
        here = corners[np.abs(corners[:, :, 0].mean(axis=1) - gauge.x).argmin()]
        is_coarse = not 0 < np.ptp(here[:, 2]) < width / ACROSS_FLANGE
        if is_coarse and any(abs(x - gauge.x) < SHEAR_LAG * width for x in (*ends, *beam.point_loads)):
            yield (
                f"The gauge '{gauge.name}' is near a load or the end of an opening, where the strain can vary across"
                " the flange by a quarter or more. This mesh gives about its mean. To see more, use shells with an"
                f" analysis.mesh_size of {beam.mean_depth / 100:.2g} mm."
            )


def readings(beam: Beam, path: LoadPath, fields: Fields, model: str) -> dict[str, np.ndarray]:
    """In mm, plain strain or radians, from the first step of the result."""
    refuse_in_plane(beam, model)
    for i, gauge in enumerate(beam.gauges):
        if gauge.kind == "strain" and not fields.strains.size:
            cause = "this result holds no total strain, as it is from an earlier release; run the beam again"
            raise InputError([(f"gauges.{i}.kind", cause)])
    reader = _Reader(beam, fields, model)
    return {gauge.name: _reading(reader, path, gauge) for gauge in beam.gauges}
