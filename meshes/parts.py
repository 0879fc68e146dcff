"""The parts that an element can belong to. Result files store these numbers."""

from enum import IntEnum


class Part(IntEnum):
    WEB = 0
    TOP_FLANGE = 1
    BOTTOM_FLANGE = 2
    STIFFENER = 3
    SLAB = 4
    FLAT = 5
    RING = 6
