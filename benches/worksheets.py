"""Times `fmea analyze X.xlsx -o Y.xlsx` beside baseline.py. Usage: worksheets.py FMEA_BINARY"""

import random
import sys
import tempfile
from pathlib import Path

import xlsxwriter
from timing import measure

TITLES = [
    "ID", "Item", "Function", "Failure mode", "Effect", "Severity", "Cause", "Occurrence",
    "Prevention control", "Detection control", "Detection", "RPN", "Recommended action", "Owner",
]  # fmt: skip
WORDS = "seal shaft bolt cable worn loose bent hot dry late valve gauge test torque weld seat"


def write_worksheet(path: Path, rows: int) -> None:
    """Four causes per mode, with blanks for "as above", and a wrong RPN in one row of a hundred."""
    rng, words = random.Random(rows), WORDS.split()

    def phrase(number: int) -> str:
        return f"{' '.join(rng.choices(words, k=4)).capitalize()} {number}"

    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("FMEA")
        sheet.write_row(0, 0, TITLES)
        severity = 1
        for row in range(rows):
            item = [phrase(row), phrase(row)] if row % 20 == 0 else [None] * 2
            mode: list[str | int | None] = [None] * 3
            if row % 4 == 0:
                severity = rng.randint(1, 10)
                mode = [phrase(row), phrase(row), severity]
            occurrence, detection = rng.randint(1, 10), rng.randint(1, 10)
            rpn = severity * occurrence * detection + (row % 100 == 99)
            action = [phrase(row), rng.choice(words)] if rng.random() < 0.7 else []
            cause = [phrase(row), occurrence, phrase(row % 50), phrase(row % 50), detection, rpn]
            sheet.write_row(row + 1, 0, [row + 1, *item, *mode, *cause, *action])


def main(binary: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "in.xlsx"), Path(folder, "out.xlsx")
        for rows, runs in [(200, 21), (20_000, 7), (200_000, 3)]:
            write_worksheet(source, rows)
            ours = measure([binary, "analyze", source, "-o", target], runs)
            print(f"{rows:7} rows  fmea   {ours}")
            if rows == 20_000:
                script = Path(__file__).with_name("baseline.py")
                theirs = measure([sys.executable, script, source, target], 3)
                print(f"{rows:7} rows  pandas {theirs}  {theirs.seconds / ours.seconds:.1f} times as long")


if __name__ == "__main__":
    main(sys.argv[1])
