"""Choosing the cases of a study by a condition on its columns, such as "fy > 300 and shape == circular".

A condition is read, and never run as code. Its comparisons are joined by "and" and "or", of which "and" binds closer.
An empty cell meets no condition.
"""

import math
import operator
import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.grades import grade_of
from vierendeel.cases.reading.units import UNITS, number_and_unit, unit_key
from vierendeel.results.compare.columns import UNIT_SUFFIXES, Cells, as_number, column_named, with_unit_suffix
from vierendeel.results.compare.rows import Row

Where = str | Sequence[str] | None  # several conditions must all hold
ORDERS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
SPELLINGS = {"=": "==", "≠": "!=", "≤": "<=", "≥": ">="}
OPERATOR = r"(==|!=|<=|>=|[=<>≠≤≥]|\snot\s+in\b|\sin(?=\s*[(\[]))"
QUOTED = r"""'[^']*'|"[^"]*"|`[^`]*`"""
EXAMPLE = 'as in "fy > 300", "shape == circular" or "section in (IPE400, HEB400)"'


def _error(cause: str) -> InputError:
    return InputError([("where", cause)])


def _split(text: str, separator: str) -> list[str]:
    """Split at a pattern outside quotes. As with `re.split`, a group in the pattern is kept."""
    masked = re.sub(QUOTED, lambda found: "#" * len(found[0]), text)
    pieces, start = [], 0
    for found in re.finditer(separator, masked, re.IGNORECASE):
        pieces += [text[start : found.start()], *found.groups()]
        start = found.end()
    return [piece.strip() for piece in (*pieces, text[start:])]


def _unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(QUOTED, text) else text


def _in_unit(text: str, unit: str) -> float | None:
    """Return the number in a text, in the unit of its column, or None if the text is no quantity."""
    if as_number(text) is None:
        return None
    number, own = number_and_unit(text)
    if not own or unit_key(own) == unit_key(unit):
        return number
    if own == "%" and not unit:
        return number / 100
    for sizes in UNITS.values():
        if unit_key(own) in sizes and unit_key(unit) in sizes:
            return number * sizes[unit_key(own)] / sizes[unit_key(unit)]
    return None


class _Table(NamedTuple):
    rows: Sequence[Row]
    cells: Sequence[Cells]

    def unit(self, column: str) -> str:
        row = next((row for row in self.rows if column in row.parameters), None)
        suffix = next((suffix for suffix in UNIT_SUFFIXES if column.endswith(suffix)), "")
        return row.unit(column) if row else UNIT_SUFFIXES.get(suffix, "")

    def numbers(self, column: str) -> list[float | None]:
        return [None if isinstance(value := cells.get(column), str) else as_number(value) for cells in self.cells]

    def equal(self, column: str, text: str) -> list[bool]:
        number = _in_unit(text, self.unit(column))
        if number is None and column.startswith(("fy", "fc")):
            number = grade_of(column[:2], text)

        def is_equal(value: Any) -> bool:
            if number is not None and isinstance(value, int | float) and not isinstance(value, bool):
                return math.isclose(value, number, rel_tol=1e-7)
            return ("" if value is None else str(value)).casefold() == text.casefold()

        found = [is_equal(cells.get(column)) for cells in self.cells]
        words = {value for cells in self.cells if isinstance(value := cells.get(column), str)}
        if text and words and not any(found) and (hint := suggestion(text, words)):
            raise _error(f"no case has {column} = '{text}'{hint}")
        return found

    def ordered(self, column: str, sign: str, text: str) -> list[bool]:
        """A column of grades, such as S355, is read as that of their strengths."""
        has_words = any(isinstance(cells.get(column), str) for cells in self.cells)
        if has_words and not (column := with_unit_suffix(named := column, self.cells[0]) or ""):
            raise _error(f"'{named}' holds words, which can only be compared by ==, != or in")
        if (number := _in_unit(text, self.unit(column))) is not None:
            others: list[float | None] = [number] * len(self.cells)
        elif as_number(text) is not None:
            raise _error(f"'{text}' is not in a unit of '{column}'")
        else:
            others = self.numbers(column_named(text, self.cells, "where"))
        pairs = zip(self.numbers(column), others)
        return [own is not None and other is not None and ORDERS[sign](own, other) for own, other in pairs]

    def compared(self, left: str, sign: str, right: str) -> list[bool]:
        sign = SPELLINGS.get(sign, " ".join(sign.lower().split()))
        if sign in ORDERS and _unquoted(left) not in self.cells[0] and as_number(left) is not None:
            left, sign, right = right, REVERSED[sign], left
        column = column_named(_unquoted(left), self.cells, "where")
        if sign in ORDERS:
            return self.ordered(column, sign, _unquoted(right))
        values = filter(None, _split(right.strip("()[]"), ",")) if sign.endswith("in") else [right]
        matches = [self.equal(column, _unquoted(value)) for value in values]
        is_wanted = sign in ("==", "in")
        return [
            any(each[i] for each in matches) == is_wanted and (is_wanted or cells.get(column) is not None)
            for i, cells in enumerate(self.cells)
        ]

    def meeting(self, comparison: str) -> list[bool]:
        """A comparison may be a chain, as in 0.5 <= h_o/H < 0.7."""
        pieces = _split(comparison, OPERATOR)
        if len(pieces) < 3 or not all(pieces) or comparison.startswith("("):
            raise _error(f"'{comparison}' must compare a column with a value, with no brackets around it, {EXAMPLE}")
        links = [self.compared(*pieces[i : i + 3]) for i in range(0, len(pieces) - 2, 2)]
        return list(map(all, zip(*links)))

    def chosen(self, condition: str) -> list[bool]:
        alternatives = [
            list(map(all, zip(*map(self.meeting, _split(alternative, r"\sand\s|&&?")))))
            for alternative in _split(condition, r"\sor\s")
        ]
        return list(map(any, zip(*alternatives)))


def conditions_of(where: Where) -> list[str]:
    return [where] if isinstance(where, str) else list(where or ())


def chosen(rows: Sequence[Row], cells: Sequence[Cells], where: Where) -> list[bool]:
    """Tell for each case whether it meets every condition. At least one case must."""
    conditions = conditions_of(where)
    if not conditions or not rows:
        return [True] * len(rows)
    found = list(map(all, zip(*map(_Table(rows, cells).chosen, conditions))))
    if not any(found):
        raise _error(f"none of the {len(rows)} cases meets {' and '.join(conditions)}")
    return found
