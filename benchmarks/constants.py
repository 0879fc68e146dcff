"""Count the named numbers in `fe` that can change a load.

    python benchmarks/constants.py

They are those of the rooms that build, trace and assess a model. The kernels of `fe/core` are left out, and so are the
numbers that only choose a warning, report an estimate or spare memory.
"""

import ast
from collections.abc import Iterator
from pathlib import Path

FE = Path(__file__).resolve().parent.parent / "fe"
ROOMS = ("solver", "model", "imperfections", "limit_states", "stepping", "adaptivity")
ONLY_WARNINGS = ("missing_modes.py", "worst_imperfection.py")
WITHOUT_EFFECT = ("TINY", "MIRROR_SIGNS", "STATES_BEFORE_EVENT", "REFINEMENT", "SAFETY", "OBSERVED_ORDERS")


def is_number(value: ast.expr) -> bool:
    """Tell whether an expression is made of numbers alone."""
    parts = list(ast.walk(value))
    has_number = any(isinstance(part, ast.Constant) and type(part.value) in (int, float) for part in parts)
    return has_number and not any(isinstance(part, ast.Call | ast.Name | ast.List | ast.Dict) for part in parts)


def constants(path: Path) -> Iterator[str]:
    for statement in ast.parse(path.read_text("utf-8")).body:
        if isinstance(statement, ast.Assign) and is_number(statement.value):
            names = (part.id for part in ast.walk(statement.targets[0]) if isinstance(part, ast.Name))
            yield from (name for name in names if name not in WITHOUT_EFFECT)


if __name__ == "__main__":
    total = 0
    for room in ROOMS:
        count = sum(len(list(constants(path))) for path in (FE / room).glob("*.py") if path.name not in ONLY_WARNINGS)
        print(f"{room}: {count}")
        total += count
    print(f"In all: {total}")
