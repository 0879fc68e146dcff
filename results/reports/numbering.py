"""The numbers of openings and posts. Files, JSON and arrays count them from 0, and a reader is given them from 1."""

import re

_INDICES = re.compile(r"\b(?:openings \d+ and \d+|opening \d+)(?![\d.])")


def opening_name(index: int) -> str:
    return f"opening {index + 1}"


def counted_from_one(text: str) -> str:
    """Return a stored `place`, or a limit of a method's range, as it is shown. Neither holds any text of the user's."""
    return _INDICES.sub(lambda named: re.sub(r"\d+", lambda index: str(int(index[0]) + 1), named[0]), text)


def openings_at(place: str | None) -> str:
    """Return the number of the opening at a stored place, or those of the two beside a post, as in "3-4"."""
    named = _INDICES.search(counted_from_one(place or ""))
    return "-".join(re.findall(r"\d+", named[0])) if named else ""
