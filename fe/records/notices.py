"""What a reader must know before trusting a figure."""

from dataclasses import dataclass

ERROR = "error"  # the answer cannot be used
WARNING = "warning"  # it bears on the answer
NOTE = "note"  # it bears on some other figure

OF_COLLAPSE = ("collapse", "limit-point", "slab", "mesh", "imperfection")  # the topics that bear on that load alone


@dataclass(frozen=True)
class Notice:
    """`level` is one of the three above. `topic` is a word by which a program can tell what it is about."""

    level: str
    topic: str
    message: str
