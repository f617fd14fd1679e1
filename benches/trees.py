"""Times `fmea tree` beside SCRAM on the Aralia trees. Usage: trees.py FMEA_BINARY FOLDER [TREE...]

FOLDER holds the trees and expected.tsv. Without names, all the trees of that table are run.
"""

import csv
import json
import math
import subprocess
import sys
from pathlib import Path

from timing import Timing, measure

RUNS = 3


def check(binary: str, path: Path, expected: dict[str, str]) -> None:
    """A time counts only if the result is right."""
    result = json.loads(subprocess.check_output([binary, "tree", path, "--json"]))
    is_close = math.isclose(result["probability"], float(expected["probability"]), rel_tol=1e-9)
    if not is_close or result["cut_sets"] != int(expected["minimal_cut_sets"]):
        sys.exit(f"{path.stem}: {result['probability']}, {result['cut_sets']} are not {expected}")


def total(timings: list[Timing]) -> Timing:
    return Timing(sum(one.seconds for one in timings), max(one.megabytes for one in timings))


def main(binary: str, folder: Path, names: list[str]) -> None:
    with (folder / "expected.tsv").open() as table:
        expected = {row["tree"]: row for row in csv.DictReader(table, delimiter="\t")}
    print(f"{'':10}{'probability only':>21}{'SCRAM':>21}{'all results':>21}")
    columns: list[list[Timing]] = [[], [], []]
    for name in names or expected:
        path = folder / f"{name}.xml"
        if name in expected:
            check(binary, path, expected[name])
        commands: list[list[str | Path]] = [
            [binary, "tree", path, "--json", "--probability-only"],
            # With cut sets of order 1 only, which is the least work that it can be asked for.
            ["scram", "--bdd", "--probability", "true", "--limit-order", "1", path],
            [binary, "tree", path, "--json"],
        ]
        for column, command in zip(columns, commands, strict=True):
            column.append(measure(command, RUNS if name in expected else 1))
        print(f"{name:10}", *(column[-1] for column in columns), flush=True)
    ours, theirs, full = map(total, columns)
    print(f"{'in all':10}", ours, theirs, full)
    print(f"SCRAM takes {theirs.seconds / ours.seconds:.1f} times as long for the probability.")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), sys.argv[3:])
