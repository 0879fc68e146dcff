"""The child process that solves for the workbench. It tells each step as it comes, and then the answer."""

import base64
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from vierendeel import api
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.text import reading_only_under
from vierendeel.results.result import Result
from vierendeel.worker import Tell, serve

MODES = 4


def _run(beam: Beam, request: Mapping[str, Any], tell: Tell) -> Result:
    result = api.run(
        beam,
        request["model"],
        on_step=lambda step: tell({"step": step._asdict()}),
        on_provisional=lambda answer: tell({"provisional": answer._asdict()}),
    )
    tell({"fe": result.fe, "beam": result.beam.to_dict()})
    return result


def _map(beam: Beam, request: Mapping[str, Any], tell: Tell) -> dict[str, Any]:
    def report(done: int, total: int) -> None:
        tell({"progress": [done, total]})

    settings = {"model": request["model"], "out": request["out"], "overwrite": True}
    return api.capacity_map(beam, **request["grid"], **settings, progress=report).to_dict()


def _solve(request: Mapping[str, Any], tell: Tell) -> None:
    beam = Beam(**request["beam"])
    if request["kind"] == "map":
        tell({"end": _map(beam, request, tell)})
    elif request["kind"] == "case":
        tell({"end": _run(beam, request, tell).codes})
    else:
        result = api.buckle(beam, MODES) if request["kind"] == "modes" else _run(beam, request, tell)
        tell({"end": base64.b64encode(result.to_bytes()).decode()})


def answer(request: Mapping[str, Any], tell: Tell) -> None:
    try:
        with reading_only_under(Path(request["folder"])):
            _solve(request, tell)
    except (InputError, AnalysisError) as error:
        tell({"error": str(error)})
    except Exception as error:  # the page says so, and goes on
        tell({"error": f"{type(error).__name__}: {error}"})


if __name__ == "__main__":
    serve(answer)
