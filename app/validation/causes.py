"""What the violations in the sweep of pairs were traced to. One that is not listed here fails the suite."""

from typing import NamedTuple


class Cause(NamedTuple):
    """It accounts for a breach of these `rules`, on a beam that has all these `features`."""

    rules: tuple[str, ...]
    features: tuple[str, ...]
    text: str


CAUSES = (
    Cause(
        ("finishes",),
        ("stated bow", "slender web"),
        "The file's only imperfection is a bow in the plane of the web, so the slender plates are perfect, and the"
        " path is lost where they buckle. It gives no load",
    ),
    Cause(
        ("the stability check",),
        ("stated bulge", "braced at loads"),
        "The file's only imperfection is a bulge of the web, and the beam buckles sideways. The check is right",
    ),
    Cause(
        ("the critical-load check",),
        ("one mode", "cantilever"),
        "With analysis.imperfection a run goes on past the critical load, which a cantilever can. The check is right",
    ),
    Cause(
        ("finishes", "other units"),
        ("critical temperature",),
        "Not mended: the path is lost, or crawls until its steps run out, as the hot beam buckles. It gives no answer",
    ),
    Cause(
        ("part of it held",),
        ("castellated", "bare web", "thrust"),
        "The default imperfection follows the loads that grow, so the copy's differs. With a stated bulge it holds",
    ),
    Cause(
        ("part of it held",),
        ("castellated", "slender web", "stated mode"),
        "The stated mode is one of the loads that grow, and so differs in the copy. With a stated bulge it holds",
    ),
    Cause(
        ("a filled opening",),
        ("castellated", "quad-linear"),
        "Both runs end at the limit on strain. With one opening filled, its neighbour meets that limit sooner",
    ),
)


def cause_of(beam: str, rule: str) -> str | None:
    """A beam of the sweep is named by its features."""
    features = set(beam.split(", "))
    return next((each.text for each in CAUSES if rule in each.rules and features >= set(each.features)), None)
