"""Changing one key in the text of a beam file. Its layout, its units and its comments stay."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, InlineTable

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.schema import key_spelling
from vierendeel.cases.reading.text import with_plain_truths
from vierendeel.cases.reading.units import is_in_feet_and_inches, number_and_unit, to_base

Step = str | int
_COMMENT = re.compile(r"""(?:[^#"']|"(?:\\.|[^"\\])*"|'[^']*')*+(#.*)""")
_COMMENTED_HEADING = re.compile(
    r"^((?:[ \t]*#.*\n)++)([ \t]*\[\[?[ \t]*[A-Za-z][\w. -]*\]\]?[ \t]*(?:#.*)?\n)", re.MULTILINE
)
_MOVED = "#\ue000"  # ends in a character for private use


def typed(text: str) -> Any:
    """Return what a user means by the content of a field: a number, a list or a truth, and else its words.

    A list needs no brackets or quotes. Its commas need a space after them, since "1,5" is one number.
    """
    with suppress(ValueError, RecursionError):
        value = tomllib.loads(with_plain_truths(f"value = {text}"))["value"]
        if isinstance(value, int | float | list | dict) and "#" not in text and "\n" not in text:
            return tomlkit.value(with_plain_truths(f"={text.strip()}")[1:])
    text = text.strip()
    is_bracketed = text.startswith("[") and text.endswith("]")
    inside = text[1:-1] if is_bracketed else text
    items = re.split(r";|,\s|(?<!\d),|,(?!\d)", inside)
    is_flat = not set(inside) & set("[]{}")
    if is_flat and (is_bracketed or len(items) > 1):
        return [typed(_without_quotes(item.strip())) for item in items if item.strip()]
    return text


def _without_quotes(text: str) -> str:
    return text[1:-1] if re.fullmatch(r"""("|').*\1""", text) else text


def shown(value: Any) -> str:
    """A value as the content of a field."""
    if isinstance(value, str):
        return value
    holder = tomlkit.array()  # in which a table is written on one line
    holder.append(value)
    return holder.as_string()[1:-1]


def _spelt(table: Any, step: Step) -> Step:
    """As the file spells that key."""
    if isinstance(step, int):
        return step
    return next((key for key in table if key_spelling(key) == key_spelling(step)), step)


def _table(inside: Any, values: Mapping[str, Any], nested: bool) -> Any:
    table = tomlkit.inline_table() if nested or isinstance(inside, Array | InlineTable) else tomlkit.table()
    table.update(values)
    return table


def _parent(document: Any, path: Sequence[Step]) -> Any:
    """Tables that are missing on the way are made."""
    here = document
    for step in path[:-1]:
        if isinstance(step := _spelt(here, step), str) and step not in here:
            here[step] = _table(here, {}, nested=here is not document)
        here = here[step]
    return here


def _feet_and_inches(length: float) -> str:
    feet, inches = divmod(round(abs(length) / to_base("1 in", "length"), 4), 12)
    return f"{'-' if length < 0 else ''}{feet:.0f}'-{inches:g}\""


def _shifted(value: Any, by: float) -> Any:
    """Return a length that is `by` mm greater, to a thousandth of a millimetre, in the unit that it had."""
    _, unit = number_and_unit(value)
    moved = round(to_base(value, "length") + by, 3)
    if is_in_feet_and_inches(value):
        return _feet_and_inches(moved)
    if unit:
        return f"{moved / to_base(f'1 {unit}', 'length'):.8g} {unit}"
    return int(moved) if moved.is_integer() else moved


def _holds(document: Any, path: Sequence[Step]) -> bool:
    here = document
    for step in path:
        spelt = _spelt(here, step)
        if not (spelt < len(here) if isinstance(spelt, int) else spelt in here):
            return False
        here = here[spelt]
    return True


def _apply(document: Any, change: Mapping[str, Any]) -> None:
    is_removal = not change.keys() & {"shift", "append", "table", "text", "typed"}
    if is_removal and not _holds(document, change["path"]):
        return
    table, is_top = _parent(document, change["path"]), len(change["path"]) == 1
    key = _spelt(table, change["path"][-1])
    if "shift" in change:
        table[key] = _shifted(table[key], float(change["shift"]))
    elif "append" in change:
        if not table.get(key):
            table.pop(key, None)
            table[key] = tomlkit.aot() if is_top else tomlkit.array()
        table[key].append(_table(table[key], change["append"], nested=not isinstance(table[key], AoT)))
    elif "table" in change:
        table[key] = _table(table, change["table"], nested=not is_top)
    elif "text" in change or "typed" in change:
        table[key] = change["text"] if "text" in change else typed(change["typed"])
    else:
        del table[key]
        if isinstance(table, AoT | Array) and not table:  # no table could be added to a [] later
            _apply(document, {"path": change["path"][:-1]})


def _with_comments_inside(text: str) -> str:
    """Move the comments above each heading to beneath it, and mark them.

    tomlkit counts them as the end of the table before, and so would add that table's new keys after them.
    """
    return _COMMENTED_HEADING.sub(lambda found: found[2] + re.sub(r"(?m)^(?=.)", _MOVED, found[1]), text)


def _with_comments_above(text: str) -> str:
    """Put the comments that were moved back above their headings."""
    return re.sub(rf"(?m)^(.*\n)((?:{_MOVED}.*\n)+)", lambda found: found[2].replace(_MOVED, "") + found[1], text)


def _with_every_comment(before: str, after: str) -> str:
    """A comment whose line has gone is given a line of its own."""
    old, new, lines = before.split("\n"), after.split("\n"), []
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        lines += new[new_start:new_end]
        comments = filter(None, map(_COMMENT.fullmatch, old[start:end])) if kind != "equal" else ()
        lines += [found[1] for found in comments if after.count(found[1]) < before.count(found[1])]
    return "\n".join(lines)


def edited(text: str, changes: Sequence[Mapping[str, Any]]) -> str:
    """A change has a `path`, and `typed`, `text`, `shift` in mm, `table` or `append`. With none, it removes."""
    if not changes:
        return text
    try:
        whole_lines = text.removesuffix("\n") + "\n"
        document = tomlkit.parse(_with_comments_inside(with_plain_truths(whole_lines)))
        for change in changes:
            _apply(document, change)
        after = _with_every_comment(text, _with_comments_above(tomlkit.dumps(document)))
        tomllib.loads(after)
    except (TOMLKitError, LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        raise InputError(f"this cannot be changed from here ({error}); change it in the text") from None
    return after
