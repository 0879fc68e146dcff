"""The command line. Exit status: 0 done, 1 the analysis did not finish, 2 bad input, 3 no pass under --strict."""

import argparse
import atexit
import gc
import io
import json
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import nullcontext, redirect_stdout

from vierendeel import __version__
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.commands import beams, exploring, files, laboratory, papers, scores, studies
from vierendeel.commands.terminal import Outcome, warn, wrapped

COLLECT_AFTER = 100_000  # new objects. At Python's own 700, a tenth of a short run goes on searching the libraries


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="vierendeel",
        description="Design equations for beams with web openings, checked against nonlinear finite elements.",
        epilog="To start: vierendeel serve, vierendeel run PB4, or vierendeel new beam.toml",
    )
    top.add_argument("--version", action="version", version=f"vierendeel {__version__}")
    commands = top.add_subparsers(title="commands", required=True, metavar="COMMAND")

    def add(name: str, summary: str, action: object) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        command.add_argument("--json", action="store_true", help="print one JSON document and nothing else")
        command.set_defaults(action=action)
        return command

    for module in (beams, laboratory, studies, exploring, scores, papers, files):
        module.add_commands(add)
    return top


def _report(outcome: Outcome, as_json: bool) -> int:
    if as_json:  # a program that reads the document expects the files to be there
        if outcome.finish:
            outcome.finish()
        plain = json.loads(json.dumps(outcome.document, default=str), parse_constant=lambda _: None)
        print(json.dumps(plain, indent=2))
    else:
        outcome.show()
    sys.stdout.flush()
    for line in outcome.warnings:
        warn(line)
    if outcome.finish and not as_json:
        print(wrapped(outcome.finish()))
    for line in outcome.errors:
        print(f"error: {line}", file=sys.stderr)
    return 1 if outcome.errors else outcome.status


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no Δ
    gc.set_threshold(COLLECT_AFTER)
    atexit.register(gc.freeze)  # the last collection would take a tenth of a short run
    options = parser().parse_args(arguments)
    try:
        with warnings.catch_warnings(), redirect_stdout(sys.stderr) if options.json else nullcontext():
            warnings.showwarning = lambda message, *_, **__: warn(str(message))
            outcome: Outcome = options.action(options)
        return _report(outcome, options.json)
    except (InputError, AnalysisError, MemoryError) as error:
        print(f"error: {str(error) or 'out of memory; choose a larger analysis.mesh_size'}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("Stopped. Whatever was finished is kept.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        return 1
    except Exception as error:
        if os.environ.get("VIERENDEEL_DEBUG"):
            raise
        hint = "" if isinstance(error, OSError) else ". This is a fault in vierendeel: VIERENDEEL_DEBUG=1 shows where"
        print(f"error: {type(error).__name__}: {error}{hint}", file=sys.stderr)
        return 1
