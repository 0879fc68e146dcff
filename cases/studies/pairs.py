"""Small beams on which every two of the `features` meet, found by a greedy, seeded search."""

import random
from collections.abc import Collection, Iterator
from copy import deepcopy
from itertools import combinations
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import set_path
from vierendeel.cases.studies.features import BASE, FEATURES, GROUP_OF
from vierendeel.cases.validation.plate_checks import refuse_in_plane

MOST_FEATURES = 8  # on one beam. More would take fewer beams, but each feature would count for less
Pair = frozenset[str]


class Drawn(NamedTuple):
    """A beam as its file has it, or else the `refusal` of its two features."""

    features: tuple[str, ...]
    file: Beam | None
    refusal: str = ""

    @property
    def beam(self) -> Beam:
        """The one to solve."""
        assert self.file
        return self.file.under(self.file.combinations[0].name) if self.file.combinations else self.file

    @property
    def model(self) -> str:
        return "plane" if any(FEATURES[name].model == "plane" for name in self.features) else "shell"


def every_pair() -> list[Pair]:
    """Two of one group are alternatives, and cannot meet."""
    return [Pair((a, b)) for a, b in combinations(FEATURES, 2) if GROUP_OF[a] != GROUP_OF[b]]


def _with_needs(names: Collection[str]) -> tuple[str, ...]:
    """In the order of the table."""
    groups = {GROUP_OF[name] for name in names}
    needed = {need for name in names if (need := FEATURES[name].needs) and GROUP_OF[need] not in groups}
    one_of_each = {GROUP_OF[need]: need for need in sorted(needed)}
    return tuple(name for name in FEATURES if name in names or name in one_of_each.values())


def drawn(names: Collection[str]) -> Drawn:
    features, data = _with_needs(names), deepcopy(BASE)
    for name in features:
        for key, value in FEATURES[name].changes.items():
            set_path(Beam, data, key, deepcopy(value))
    loads = [*data.pop("loads"), *(load for name in features for load in FEATURES[name].loads)]  # type: ignore[misc]
    if added := [opening for name in features for opening in FEATURES[name].openings]:
        data["openings"] = [*data.get("openings", ()), *added]  # type: ignore[misc]
    try:
        file = Beam(name=", ".join(features), loads=[load | {"case": "all"} for load in loads], **data)
        if any(FEATURES[name].model == "plane" for name in features):
            refuse_in_plane(file)
        return Drawn(features, file)
    except InputError as error:
        return Drawn(features, None, str(error))


def met(features: Collection[str]) -> set[Pair]:
    """The pairs that meet on a beam: those that no third feature masks."""
    masking = {name for name in features if FEATURES[name].masks}
    return {pair for pair in map(Pair, combinations(features, 2)) if masking <= pair}


def _batch_of(pair: Pair) -> int:
    return max(FEATURES[name].batch for name in pair)


def _grown(pair: Pair, unmet: Collection[Pair], draw: random.Random) -> Drawn:
    """The beam of a pair, with those features added that meet most of the others."""
    names, best = set(pair), drawn(pair)
    candidates = [name for name, feature in FEATURES.items() if not feature.masks and feature.batch <= _batch_of(pair)]
    draw.shuffle(candidates)

    def gain(name: str) -> int:
        return sum(each in unmet for each in met({*names, name}) if name in each)

    while best.file and len(best.features) < MOST_FEATURES:
        candidates = [name for name in candidates if GROUP_OF[name] not in map(GROUP_OF.get, names)]
        if not candidates or not gain(chosen := max(candidates, key=gain)):
            break
        candidates.remove(chosen)
        if (larger := drawn({*names, chosen})).file:
            names, best = {*names, chosen}, larger
    return best


def sweep(seed: int = 0) -> Iterator[Drawn]:
    """Until every pair has met on a beam, or has been refused."""
    draw = random.Random(seed)
    pairs = [pair for pair in every_pair() if not _batch_of(pair)]
    draw.shuffle(pairs)
    pairs += sorted(filter(_batch_of, every_pair()), key=_batch_of)
    unmet = set(pairs)
    for pair in pairs:
        if pair in unmet:
            found = _grown(pair, unmet, draw)
            unmet -= met(found.features) if found.file else {pair}
            yield found
