"""The table of features holds every key of the beam file, and its sweep meets every pair."""

from fnmatch import fnmatch

import pytest

from vierendeel import Beam
from vierendeel.cases.reading.schema import keys_of, nested_record
from vierendeel.cases.studies.features import EXCUSED, FEATURES
from vierendeel.cases.studies.pairs import drawn, every_pair, met, sweep


def schema_keys(record, path=""):
    for key, field in keys_of(record).items():
        inner = nested_record(field.annotation)
        yield from schema_keys(inner, f"{path}{key}.") if inner else [path + key]


def keys_in(data, path=""):
    if isinstance(data, dict):
        for key, value in data.items():
            yield path + key
            yield from keys_in(value, f"{path}{key}.")
    elif isinstance(data, list | tuple):
        for entry in data:
            yield from keys_in(entry, path)


def test_every_key_is_a_feature_or_is_excused():
    used = {key for name in FEATURES for key in keys_in(drawn([name]).file.to_dict())}
    used |= {key for feature in FEATURES.values() for key in keys_in(dict(feature.changes))}
    keys = list(schema_keys(Beam))
    assert [key for key in keys if key not in used and not any(fnmatch(key, each) for each in EXCUSED)] == []
    assert [each for each in EXCUSED if not any(fnmatch(key, each) for key in keys)] == []


@pytest.mark.slow
def test_every_pair_meets_or_is_refused():
    settled = {pair for each in sweep() for pair in met(each.features) if each.file or len(each.features) <= 3}
    assert set(every_pair()) - settled == set()
