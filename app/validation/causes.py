"""What the violations in the sweep of pairs were traced to. One that is not listed here fails the suite."""

CAUSES: dict[tuple[str, str], str] = {}


def cause_of(beam: str, rule: str) -> str | None:
    return CAUSES.get((beam, rule))
