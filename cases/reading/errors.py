"""The errors a user can meet, and the spelling suggestions they carry."""

from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches


class InputError(ValueError):
    """Bad input. `problems` holds every (field, cause) pair that was found."""

    def __init__(self, problems: str | Iterable[tuple[str, str]], source: str = "") -> None:
        self.problems = [("", problems)] if isinstance(problems, str) else list(problems)
        self.source = source
        super().__init__(self.problems, source)

    def __str__(self) -> str:
        lines = [f"{field}: {cause}" if field else cause for field, cause in self.problems]
        prefix = f"{self.source}: " if self.source else ""
        if len(lines) == 1:
            return prefix + lines[0]
        return f"{prefix}{len(lines)} problems\n" + "\n".join(f"  {line}" for line in lines)


class AnalysisError(RuntimeError):
    """Work that could not be finished although the input was sound."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Return "; did you mean ...?" for a near miss, or an empty string."""
    by_lower = {choice.lower(): choice for choice in choices}
    word = word.lower()
    close = get_close_matches(word, by_lower, n=9, cutoff=0.6)
    best = max(close, key=lambda c: (SequenceMatcher(None, c, word).ratio(), sum(map(str.__eq__, c, word))), default="")
    return f"; did you mean '{by_lower[best]}'?" if close else ""
