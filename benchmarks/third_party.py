"""Three rule sets against every row of a third party's table of cellular beams.

python benchmarks/third_party.py TABLE.csv
"""

import csv
import sys
from pathlib import Path

import numpy as np
from measure import table

from vierendeel.methods.registry import CODES
from vierendeel.validation.cellular import COLUMNS, beam_of

THEIRS = {"p355": "wSCI", "en1993-1-13": "wENM", "aisc-dg31": "wAISC"}

errors = []
for row in csv.DictReader(Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()):
    beam = beam_of({column: float(row[column]) for column in COLUMNS})
    errors.append(
        [CODES[name][1](beam).load_factor * beam.loads[0].value / float(row[key]) - 1 for name, key in THEIRS.items()]
    )
rows = [
    {"Rule set": name, "Within 2 %": f"{np.mean(np.abs(own) <= 0.02):.1%}"}
    | {"Ours higher": f"{np.mean(own > 0.02):.1%}", "Ours lower": f"{np.mean(own < -0.02):.1%}"}
    for name, own in zip(THEIRS, np.transpose(errors))
]
print(table(rows))
