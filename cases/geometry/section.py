"""The steel section as methods and meshes share it. y runs up from the lowest point of the steel."""

import math
from dataclasses import dataclass, replace

FILLET_AREA = 2 * (1 - math.pi / 4)  # both fillets of a flange, times the root radius squared


@dataclass(frozen=True)
class Tee:
    """A flange with the web attached to it. `depth` is overall, from the outer face of the flange."""

    depth: float
    flange_width: float
    flange_thickness: float
    web_thickness: float
    root_radius: float
    fy_flange: float
    fy_web: float

    @property
    def stem(self) -> float:
        """Clear depth of the web."""
        return self.depth - self.flange_thickness

    @property
    def flange_area(self) -> float:
        return self.flange_width * self.flange_thickness

    @property
    def web_area(self) -> float:
        return self.stem * self.web_thickness

    @property
    def area(self) -> float:
        """Area of the plates, without fillets."""
        return self.flange_area + self.web_area

    @property
    def centroid(self) -> float:
        """Distance of the plates' centroid from the outer face."""
        t_f = self.flange_thickness
        return (self.flange_area * t_f / 2 + self.web_area * (t_f + self.stem / 2)) / self.area

    @property
    def inertia(self) -> float:
        """Second moment of area of the plates about their centroid."""
        t_f = self.flange_thickness
        about_face = (self.flange_width * t_f**3 + self.web_thickness * (self.depth**3 - t_f**3)) / 3
        return about_face - self.area * self.centroid**2

    @property
    def squash_load(self) -> float:
        return self.flange_area * self.fy_flange + self.web_area * self.fy_web


@dataclass(frozen=True)
class Section:
    """The unperforated steel section: two tees that meet in the web.

    `underside` is above zero only where the beam is deeper elsewhere. Every height here includes it.
    """

    top: Tee
    bottom: Tee
    underside: float = 0.0

    def tee(self, half: str) -> Tee:
        return self.top if half == "top" else self.bottom

    @property
    def grounded(self) -> "Section":
        """With its heights measured from its own underside."""
        return replace(self, underside=0.0) if self.underside else self

    @property
    def top_face(self) -> float:
        return self.underside + self.depth

    @property
    def middle(self) -> float:
        return self.underside + self.depth / 2

    @property
    def seam(self) -> float:
        """The height at which the two tees meet."""
        return self.underside + self.bottom.depth

    @property
    def web_faces(self) -> tuple[float, float]:
        """The heights between which the web is clear."""
        return self.underside + self.bottom.flange_thickness, self.top_face - self.top.flange_thickness

    @property
    def rough_moment(self) -> float:
        """A measure of its strength in bending, to compare it with other sections and with loads."""
        return min(self.top.squash_load, self.bottom.squash_load) * self.depth / 2

    @property
    def depth(self) -> float:
        return self.top.depth + self.bottom.depth

    @property
    def web_thickness(self) -> float:
        """The mean of the two halves'."""
        return (self.top.web_thickness + self.bottom.web_thickness) / 2

    @property
    def web_depth(self) -> float:
        """Clear depth between the flanges."""
        return self.top.stem + self.bottom.stem

    @property
    def area(self) -> float:
        """Area with fillets."""
        return sum(tee.area + FILLET_AREA * tee.root_radius**2 for tee in (self.top, self.bottom))

    @property
    def flange_levels(self) -> tuple[float, float]:
        """The heights of the mid-planes of the bottom and the top flange."""
        return self.underside + self.bottom.flange_thickness / 2, self.top_face - self.top.flange_thickness / 2

    @property
    def shear_centre(self) -> float:
        below, above = (tee.flange_area * tee.flange_width**2 for tee in (self.bottom, self.top))
        low, high = self.flange_levels
        return (below * low + above * high) / (below + above) if below + above else self.middle

    @property
    def narrow(self) -> bool:
        """Whether h/b exceeds 1.2, at which the buckling curves and the patterns of residual stress change."""
        return self.depth > 1.2 * max(self.top.flange_width, self.bottom.flange_width)

    def _lumps(self) -> list[tuple[float, float, float]]:
        """Area, height and own inertia of each tee and each pair of fillets."""
        lumps = []
        for tee, face, sign in ((self.bottom, self.underside, 1), (self.top, self.top_face, -1)):
            fillet = tee.flange_thickness + 0.2234 * tee.root_radius
            lumps.append((tee.area, face + sign * tee.centroid, tee.inertia))
            lumps.append((FILLET_AREA * tee.root_radius**2, face + sign * fillet, 0.0))
        return lumps

    @property
    def centroid(self) -> float:
        return sum(area * y for area, y, _ in self._lumps()) / self.area

    @property
    def inertia(self) -> float:
        return sum(own + area * (y - self.centroid) ** 2 for area, y, own in self._lumps())


@dataclass(frozen=True)
class Plate:
    """A pair of full-depth web stiffeners; `width` is measured across both."""

    x: float
    thickness: float
    width: float
