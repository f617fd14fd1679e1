"""What an engineer would script instead of fmea: read, score, sort and write with pandas and openpyxl."""

import sys

import pandas as pd


def main(source: str, target: str) -> None:
    rows = pd.read_excel(source, engine="openpyxl")
    grouped = ["Item", "Function", "Failure mode", "Effect", "Severity"]
    rows[grouped] = rows[grouped].ffill()
    rows["Computed RPN"] = rows["Severity"] * rows["Occurrence"] * rows["Detection"]
    rows["Mismatch"] = rows["Computed RPN"] != rows["RPN"]
    ranked = rows.sort_values(["Computed RPN", "Severity"], ascending=False)
    ranked.to_excel(target, index=False, engine="openpyxl")


if __name__ == "__main__":
    main(*sys.argv[1:])
