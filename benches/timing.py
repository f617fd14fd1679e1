"""Runs a command several times and gives its median time and its peak memory."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Timing:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:8.3f} s {self.megabytes:6.0f} MB"


def measure(command: Sequence[str | Path], runs: int) -> Timing:
    times = []
    with tempfile.NamedTemporaryFile("r") as peak:
        # GNU time starts the command, since a child of Python inherits Python's own peak.
        timed = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *command]
        for _ in range(runs):
            start = time.perf_counter()
            subprocess.run(timed, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            times.append(time.perf_counter() - start)
        return Timing(statistics.median(times), int(peak.read()) / 1024)
