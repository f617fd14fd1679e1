"""Times `fmea report X.xlsx` as PDF and as a workbook. Usage: reports.py FMEA_BINARY"""

import sys
import tempfile
from pathlib import Path

from timing import measure
from worksheets import write_worksheet

# The format, the rows and the runs.
CASES = [("pdf", 200, 11), ("pdf", 10_000, 3), ("xlsx", 25_000, 3), ("xlsx", 100_000, 3)]


def main(binary: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for extension, rows, runs in CASES:
            source, target = Path(folder, "in.xlsx"), Path(folder, f"out.{extension}")
            write_worksheet(source, rows)
            timing = measure([binary, "report", source, "--form", "aiag-4", "-o", target], runs)
            print(f"{rows:7} rows  {extension:4} {timing} {target.stat().st_size / 1e6:6.1f} MB on disk")


if __name__ == "__main__":
    main(sys.argv[1])
