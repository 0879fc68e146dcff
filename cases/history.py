"""The one description of how a beam is loaded. FE, the rule sets, the checks, the reports and the exports all read it.

The loads fall into four groups. A `State` says how much of each is on, whether the slab acts, and how hot the steel
is. A `Stage` leads from one state to the next:

    steel          the bare steel takes its loads, cold
    construction   the slab has joined it, and the construction loads come off
    held           the props are struck, and the held loads come on
    alteration     late openings are cut, and then late plates are welded on
    heat           the steel reaches the file's temperature
    growing        the other loads grow until the beam fails

In the search for a critical temperature the last two change places: the loads stop at one, and the heat goes on.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.loads import Load, Weight

GRAVITY = 9.81e-9  # N/mm³ for a density in kg/m³
STEEL_DENSITY = 7_850.0
STAGE_WORDS = {
    "steel": "as bare steel",
    "construction": "as the construction loads come off",
    "held": "under the constant loads",
    "alteration": "as the opening is cut",
    "heat": "as it is heated",
    "growing": "under the variable loads",
}


class Shares(NamedTuple):
    """A multiple of each group of loads."""

    steel: float = 0.0
    construction: float = 0.0
    held: float = 0.0
    growing: float = 0.0


class State(NamedTuple):
    """`temperature` is that of the hottest plate, in °C.

    `cut` is the share of the stress in its late openings that an alteration has released, and `welded` says whether
    its late plates are on. A beam that is never altered is as one that has been.
    """

    shares: Shares = Shares()
    slab_acts: bool = False
    temperature: float = ROOM
    cut: float = 1.0
    welded: bool = True

    @property
    def load_factor(self) -> float:
        return self.shares.growing

    def times(self, factor: float) -> "State":
        """With all its loads multiplied."""
        return self._replace(shares=Shares(*(factor * share for share in self.shares)))


class Stage(NamedTuple):
    """The last of a history is `open_ended`: it runs on until the beam fails."""

    name: str
    start: State
    end: State
    open_ended: bool = False

    @property
    def change(self) -> Shares:
        return Shares(*(last - first for first, last in zip(self.start.shares, self.end.shares)))

    def at(self, progress: float) -> State:
        """The state that is `start` at zero and `end` at one."""
        shares = (first + progress * change for first, change in zip(self.start.shares, self.change))
        temperature = self.start.temperature + progress * (self.end.temperature - self.start.temperature)
        cut = self.start.cut + progress * (self.end.cut - self.start.cut)
        return State(Shares(*shares), self.end.slab_acts, temperature, cut, self.end.welded)

    def progress(self, state: State) -> float:
        """The inverse of `at`."""
        if self.name == "heat":
            return (state.temperature - self.start.temperature) / (self.end.temperature - self.start.temperature)
        if self.name == "alteration":
            return state.cut
        group = Shares._fields.index(self.name)
        return (state.shares[group] - self.start.shares[group]) / self.change[group]


@dataclass(frozen=True)
class History:
    """`groups` are in the order of `Shares`, with self-weight among them. A stage that changes nothing is left out."""

    groups: tuple[tuple[Load, ...], ...]
    stages: tuple[Stage, ...]

    def stage(self, name: str) -> Stage | None:
        return next((stage for stage in self.stages if stage.name == name), None)

    @property
    def growth(self) -> Stage:
        """The stage whose progress is the load factor."""
        return next(stage for stage in self.stages if stage.name == "growing")

    @property
    def before_growth(self) -> tuple[Stage, ...]:
        return self.stages[: self.stages.index(self.growth)]

    def loads(self, shares: Shares) -> list[Load]:
        return [load.times(share) for share, group in zip(shares, self.groups) if share for load in group]


def steel_mass(beam: Beam) -> float:
    """Return the mass of the steel in kg: its plates less its openings and notches, with every stiffener and ring."""
    profile, (start, end) = beam.profile, beam.ends
    volume = profile.mean(lambda section: section.area) * (end - start)
    for cope in beam.copes:
        low, high = sorted((cope.x, beam.ends[cope.outwards > 0]))
        volume -= (high - low) * (profile.at((low + high) / 2).area - beam.section_at((low + high) / 2).area)
    for hole in beam.holes:
        volume -= hole.area * profile.at(hole.x).web_thickness
        if hole.reinforcement:
            volume += sum(hole.reinforcement.area * (flat.right - flat.left) for flat in hole.flats)
        if hole.ring:
            perimeter = sum(map(math.dist, hole.outline, (*hole.outline[1:], hole.outline[0])))
            volume += hole.ring.width * hole.ring.thickness * perimeter
    for stiffener in beam.longitudinal_stiffeners:
        low, high = stiffener.extent(beam.ends)
        volume += stiffener.area * (high - low)
    for plate in beam.plates:
        section = profile.at(plate.x)
        volume += (plate.width - section.top.web_thickness) * plate.thickness * section.web_depth
    return volume * 1e-9 * STEEL_DENSITY


def steel_weight(beam: Beam) -> list[Load]:
    """The steel's weight, less its openings, spread evenly over its length, at about mid-depth."""
    profile, (start, end) = beam.profile, beam.ends
    cut_out = sum(hole.area * profile.at(hole.x).web_thickness for hole in beam.holes)
    added = sum(each.area * (b - a) for each in beam.longitudinal_stiffeners for a, b in [each.extent(beam.ends)])
    area = profile.mean(lambda section: section.area) + (added - cut_out) / (end - start)
    height = sum(beam.section.flange_levels) / 2 if beam.is_prismatic else "shear-centre"
    return [Weight(kind="uniform", value=area * STEEL_DENSITY * GRAVITY, height=height)]


def slab_weight(beam: Beam) -> list[Load]:
    """It acts over the beam, and includes the ribs of a deck."""
    if not (slab := beam.slab):
        return []
    line = slab.width * (slab.thickness + slab.rib_share * slab.deck_depth) * slab.density * GRAVITY
    return [Weight(kind="uniform", value=line, start=start, end=end) for start, end in slab.pieces(beam.ends)]


def _groups(beam: Beam, weight_factor: float) -> dict[str, list[Load]]:
    groups: dict[str, list[Load]] = {name: [] for name in Shares._fields}
    for load in beam.carried_loads:
        groups[beam.group_of(load)].append(load)
    if beam.analysis.self_weight and weight_factor:
        on_bare_steel = not beam.slab.propped if beam.slab else bool(groups["construction"])
        weights = [load.times(weight_factor) for load in steel_weight(beam) + slab_weight(beam)]
        groups["steel" if on_bare_steel else "held"] += weights
    return groups


def _stages(beam: Beam, groups: dict[str, list[Load]]) -> list[Stage]:
    is_altered = beam.is_altered and any(groups[name] for name in ("steel", "construction", "held"))
    stages = []
    state = State(cut=0.0, welded=False) if is_altered else State()

    def reach(name: str, end: State, changes: bool = True) -> State:
        if changes:
            stages.append(Stage(name, state, end))
        return end

    cast = Shares(steel=1.0, construction=1.0)
    state = reach("steel", state._replace(shares=cast), bool(groups["steel"] or groups["construction"]))
    state = state._replace(slab_acts=bool(beam.slab))
    state = reach("construction", state._replace(shares=Shares(steel=1.0)), bool(groups["construction"]))
    state = reach("held", state._replace(shares=Shares(steel=1.0, held=1.0)), bool(groups["held"]))
    state = reach("alteration", state._replace(cut=1.0), is_altered)._replace(welded=True)
    loaded = Shares(steel=1.0, held=1.0, growing=1.0)
    if beam.analysis.find == "critical-temperature":
        state = reach("growing", state._replace(shares=loaded))
        reach("heat", state._replace(temperature=HOTTEST))
    else:
        hottest = beam.temperature.hottest if beam.temperature else ROOM
        state = reach("heat", state._replace(temperature=hottest), hottest > ROOM)
        reach("growing", state._replace(shares=loaded))
    return [*stages[:-1], stages[-1]._replace(open_ended=True)]


@lru_cache(maxsize=64)
def history(beam: Beam, weight_factor: float | None = None) -> History:
    """`weight_factor` multiplies self-weight, in place of the beam's own factor."""
    if beam.combinations:
        names = ", ".join(each.name for each in beam.combinations)
        raise InputError([("combination", f"this takes one combination at a time; choose from {names}")])
    if weight_factor is None:
        weight_factor = 1.0 if beam.analysis.self_weight_factor is None else beam.analysis.self_weight_factor
    groups = _groups(beam, weight_factor)
    return History(tuple(map(tuple, groups.values())), tuple(_stages(beam, groups)))
