"""What the violations in the sweep of pairs were traced to. One that is not listed here fails the suite."""

from typing import NamedTuple


class Cause(NamedTuple):
    """It accounts for a breach of these `rules`, on a beam that has all these `features`."""

    rules: tuple[str, ...]
    features: tuple[str, ...]
    text: str


CAUSES = (
    Cause(
        ("the stability check",),
        ("stated bow",),
        "The file's only imperfection is a bow in the plane of the web, so the plates are perfect. The check is right",
    ),
    Cause(
        ("part of it held",),
        ("stated bow", "slender web"),
        "A perfect web leaves its unstable path wherever the steps let it. Both runs fail the stability check",
    ),
    Cause(
        ("finishes",),
        ("solid slab", "pull"),
        "The pull cracks the slab right through, and the path is lost. It finishes with elastic concrete",
    ),
    Cause(
        ("the equilibrium check",),
        ("uplift", "heavy bars"),
        "The slab has lifted off its studs, whose springs take no account of the gap. The load had levelled before",
    ),
    Cause(
        ("a further brace",),
        ("no hardening", "bare web", "thrust"),
        "The bare end has no stiffness left at its peak, and the copy loses its path there. It gives no load",
    ),
    Cause(
        ("a filled opening",),
        ("solid slab", "wavy cut", "end moments"),
        "The formula for the slab's shear ends the copy, which says so. Without it the copy is the stronger",
    ),
    Cause(
        ("mirrored", "part of it held"),
        ("slender web", "solid slab", "held thrust"),
        "It holds in plane stress. The copy's default bulges differ a little, which a slender web under thrust feels",
    ),
    Cause(
        ("upside down",),
        ("two spans",),
        "The inner support stays under the bottom flange, at the hinge, so the copy is not quite the same beam",
    ),
)


def cause_of(beam: str, rule: str) -> str | None:
    """A beam of the sweep is named by its features."""
    features = set(beam.split(", "))
    return next((each.text for each in CAUSES if rule in each.rules and features >= set(each.features)), None)
