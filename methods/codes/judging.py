"""A rule set judges one state of a beam. Here it is taken along the beam's history, until a check fails."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import State, history
from vierendeel.cases.mechanics import member, plastic, statics
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import FAR, Requirement, Rule

JUST_MET = 1e-7  # how near to one a utilisation is brought
HAIR = 1e-6  # of a load: enough to tell which side of a limit it is on


@dataclass(frozen=True)
class RuleSet:
    """`rules` gives the checks of one state, and notes the limits of its range in the layout.

    `added_deflection` is the share that the openings add. `covers_slab` is false if it leaves a slab's strength out.
    `requirements` gives the checks of the finished beam that are not in proportion to its loads.
    `with_own_materials` fills in what the file leaves to a formula, and `stud_limits` lists the limits that
    its formula for a stud has passed.
    """

    id: str
    title: str
    basis: str
    young: float
    rules: Callable[[Layout], Iterable[Rule]]
    added_deflection: Callable[[Layout], float]
    left_out: Sequence[str]
    covers_slab: bool = True
    requirements: Callable[[Layout], Iterable[Requirement]] = lambda layout: ()
    with_own_materials: Callable[[Beam], Beam] = lambda beam: beam
    stud_limits: Callable[[Beam], tuple[str, ...]] = lambda beam: beam.stud_limits_passed

    def acting(self, beam: Beam, state: State) -> Beam:
        """What it takes to carry the loads in this state."""
        standing = member.acting(beam, state)
        return standing if self.covers_slab else standing.bare


def _in_alteration(beam: Beam, state: State) -> str:
    """Say how a state differs from the finished beam. The text is empty if it does not."""
    if beam.late_holes and not state.cut:
        return "before the cut"
    has_late_plates = any(each.has_late_flats or each.has_late_ring for each in beam.openings)
    return "before the welding" if has_late_plates and not state.welded else ""


class StateCheck:
    """A rule set's checks of one state."""

    def __init__(self, rule_set: RuleSet, beam: Beam, stage: str, state: State, weight_factor: float) -> None:
        self.layout = Layout(rule_set.acting(beam, state), history(beam, weight_factor).loads(state.shares), beam)
        if beam.slab and not rule_set.covers_slab:
            self.layout.flag("the standard covers bare steel only: the slab is weighed, and its strength left out")
        self.stage, self.weight_factor = stage, weight_factor
        self.before_slab = bool(beam.slab) and not state.slab_acts
        self.when = _in_alteration(beam, state)
        self._rules = sorted(rule_set.rules(self.layout), key=lambda rule: rule.x)

    def _labelled(self, rule: Rule) -> Rule:
        place = f"bare steel, {rule.place}" if self.before_slab else rule.place
        if self.when:
            place += f", {self.when}"
        return replace(rule, place=place, stage=self.stage, weight_factor=self.weight_factor)

    @cached_property
    def checks(self) -> list[tuple[Rule, float]]:
        return [(self._labelled(rule), rule.utilisation) for rule in self._rules]

    @cached_property
    def utilisation(self) -> float:
        """The greatest. Only a check that fails sooner than those before it is solved."""
        greatest = 0.0
        for rule in sorted(self._rules, key=lambda rule: -(FAR if rule.ratio is None else rule.ratio)):
            if not greatest or rule.excess(1 / greatest) > 0:
                greatest = max(greatest, rule.utilisation)
        return greatest

    @cached_property
    def governing(self) -> Rule:
        """Of equals, the leftmost."""
        factor = (1 + HAIR) / max(self.utilisation, 1 / FAR)
        failing = (rule for rule in self._rules if rule.excess(factor) >= 0)
        return self._labelled(next(failing, None) or max(self._rules, key=lambda rule: rule.utilisation))


class Passage:
    """The checks of the states along a beam's history, with one factor on its self-weight."""

    def __init__(self, rule_set: RuleSet, beam: Beam, weight_factor: float) -> None:
        self._rule_set, self._beam, self._weight_factor = rule_set, beam, weight_factor
        self._history, self._growing = history(beam, weight_factor), dict[float, StateCheck]()
        stages = [stage for stage in self._history.before_growth if self._history.loads(stage.end.shares)]
        self.earlier = [StateCheck(rule_set, beam, stage.name, stage.end, weight_factor) for stage in stages]
        self._starts_loaded = bool(self._history.loads(self._history.growth.start.shares))

    def at(self, load_factor: float) -> StateCheck:
        if load_factor not in self._growing:
            state = self._history.growth.at(load_factor)
            self._growing[load_factor] = StateCheck(self._rule_set, self._beam, "growing", state, self._weight_factor)
        return self._growing[load_factor]

    @cached_property
    def _reversals(self) -> list[float]:
        """The load factors just before the slab over an opening starts to act, which makes its resistance jump."""
        beam, found = self._beam, set()
        if not beam.slab or not self._starts_loaded:
            return []
        held = statics.actions_of(beam, self._history.loads(self._history.growth.start.shares))
        growing = statics.applied(beam)
        for hole in beam.holes:
            if held.moment(hole.x) < 0 < growing.moment(hole.x):
                found.add(float(f"{-held.moment(hole.x) / growing.moment(hole.x):.8g}") * (1 - HAIR))
        return sorted(found)

    @property
    def passed(self) -> list[StateCheck]:
        """The states on the way to the file's loads that can be the worst, in order."""
        return [*self.earlier, *(self.at(factor) for factor in self._reversals if factor < 1), self.at(1.0)]

    def _excess(self, load_factor: float) -> float:
        checked = self.at(load_factor) if load_factor else self.earlier[-1]
        excess = checked.utilisation - 1
        return 0.0 if abs(excess) < JUST_MET else excess

    def _bracket(self) -> tuple[float, float]:
        """A load factor that is carried, and one that is not. Most utilisations are linear, so it extrapolates."""
        low, high, likely = 0.0, 1.0, plastic.yield_factor(self._beam)
        while self._excess(high) < 0 and high < FAR:
            slope = (self._excess(high) - self._excess(low)) / (high - low)
            furthest = 2 * max(high, likely)
            low, high = high, min(high - self._excess(high) / slope, furthest) if slope > 0 else furthest
        return low, high

    @cached_property
    def failure(self) -> tuple[float, StateCheck]:
        """The load factor at which a check is first just met, and that state. It is zero if an earlier stage fails."""
        for checked in self.earlier:
            if checked.utilisation >= 1 - JUST_MET:
                return 0.0, checked
        if not self._starts_loaded:  # utilisation is then proportional to the load factor
            return 1 / max(self.at(1.0).utilisation, 1 / FAR), self.at(1.0)
        factor = crossing(self._excess, *self._bracket(), JUST_MET)
        for reversal in self._reversals:
            if reversal < factor and self._excess(reversal) >= 0:
                factor = crossing(self._excess, 0.0, reversal, JUST_MET)
        # Where the utilisation jumps, the check that governs is the one beyond the jump.
        failing = [each for each in self._growing if each >= factor and self._excess(each) >= 0]
        return factor, self.at(min(failing, default=factor))
