"""The verification suite: the solver against known answers."""

from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings


def verification(bench: Bench) -> Findings:
    from vierendeel.fe.core.warmup import warm_up
    from vierendeel.fe.verification import beams, concrete, elastic

    warm_up()
    benchmarks, cases = [*elastic.BENCHMARKS, *beams.BENCHMARKS, *concrete.BENCHMARKS], []
    for benchmark in benchmarks:
        cases.append(benchmark.run())
        if bench.options.progress:
            bench.options.progress(len(cases), len(benchmarks))
    rows = [
        {"Case": case["name"], "Reference": f"{case['reference']:.4g}", "Origin": case["origin"]}
        | {
            "Divisions": ", ".join(map(str, case["divisions"])),
            "Ours": ", ".join(f"{value:.4g}" for value in case["values"]),
        }
        | {"Error": f"{case['error']:+.2%}", "Rate": number(case["rate"])}
        for case in cases
    ]
    note = (
        "Each case is solved on three meshes; the error is that of the finest. The rate is the observed order of"
        " convergence, left blank where the three answers hardly differ or do not approach from one side. The tests"
        " run the same cases and hold every error to 2 %. Newmark's theory has no shear deformation, which the FE"
        " beam has."
    )
    return {"cases": cases, "page": ["Verification against known answers", note, rows]}
