"""What the violations in the sweep of pairs were traced to. One that is not listed here fails the suite."""

from typing import NamedTuple


class Cause(NamedTuple):
    """It accounts for a breach of these `rules`, on a beam that has all these `features`."""

    rules: tuple[str, ...]
    features: tuple[str, ...]
    text: str


CAUSES = (
    Cause(
        ("the stability check", "scaled loads", "part of it held"),
        ("stated bow",),
        "The file's only imperfection is a bow in the plane of the web, so it passes a buckle, or is lost there."
        " The stability check says so. With the default imperfection it passes",
    ),
    Cause(
        ("the equilibrium check",),
        ("soft studs", "uplift"),
        "The slab has lifted by the height of a stud, and the studs' shear across that gap is a couple",
    ),
    Cause(
        ("the equilibrium check", "scaled loads", "mirrored"),
        ("contact at studs", "listed studs", "overhang"),
        "The slab on the overhang has neither studs nor contact, and falls by itself. With contact it passes",
    ),
    Cause(
        ("the lower-bound check",),
        ("step in depth", "less strain"),
        "The file's low limit on strain is met at the step, long before a mechanism. With the usual limit it passes",
    ),
    Cause(
        ("the lower-bound check",),
        ("slender web", "on one side", "perfect"),
        "A stiffener on one side bends the perfect web, which buckles. The check takes a perfect web to stay flat",
    ),
    Cause(
        ("a filled opening",),
        ("wavy cut", "pull"),
        "Both runs end at the formula for the slab's shear, which the copy meets at its other end",
    ),
    Cause(
        ("a filled opening",),
        ("flats", "hot"),
        "The default bulges follow the openings, so the copy's differ. With a stated bulge it holds",
    ),
    Cause(
        ("a filled opening",),
        ("row of circles", "opening in a notch"),
        "The default bulges follow the openings, so the copy's differ. With a stated bulge it holds",
    ),
)


def cause_of(beam: str, rule: str) -> str | None:
    """A beam of the sweep is named by its features."""
    features = set(beam.split(", "))
    return next((each.text for each in CAUSES if rule in each.rules and features >= set(each.features)), None)
