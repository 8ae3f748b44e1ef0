"""What every benchmark needs: making instances, timing whole processes, and tables."""

import json
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

Argument = str | int | float | Path


@dataclass
class Table:
    """One section of the report. `method` says how its figures were taken."""

    title: str
    method: str
    columns: Sequence[str]
    rows: list[Sequence[str]] = field(default_factory=list)
    after: str = ""

    def markdown(self) -> str:
        lines = [self.columns, ["---"] * len(self.columns), *self.rows]
        table = "\n".join("| " + " | ".join(line) + " |" for line in lines)
        parts = [f"### {self.title}", self.method, table, self.after]
        return "\n\n".join(part for part in parts if part) + "\n"


@dataclass
class Run:
    seconds: float
    output: str


@dataclass
class Solved:
    seconds: float
    status: str
    area: Fraction
    upper_bound: Fraction
    coverage: float

    @property
    def proved(self) -> bool:
        return self.status == "optimal"

    @property
    def gap(self) -> float:
        """The share of the bound that the packing lacks."""
        return float(1 - self.area / self.upper_bound) if self.upper_bound else 0.0


def run(*command: Argument, repeats: int = 1) -> Run:
    """The fastest of some runs of a process, by the wall clock."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        done = subprocess.run([str(word) for word in command], capture_output=True, check=False)
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            raise RuntimeError(f"{command} exited with {done.returncode}: {done.stderr.decode()}")
        runs.append(Run(seconds, done.stdout.decode()))
    return min(runs, key=lambda one: one.seconds)


def seconds(value: float) -> str:
    return f"{value * 1000:.3g} ms" if value < 0.9995 else f"{value:.3g} s"


def times(ratio: float) -> str:
    return f"{ratio:,.0f}x" if ratio >= 100 else f"{ratio:.1f}x"


@dataclass
class Bench:
    """The built programs, a folder that is removed afterwards, and one that is kept."""

    build: Path
    scratch: Path
    results: Path

    @property
    def program(self) -> Path:
        return self.build / "anchorpack"

    def generate(self, *flags: Argument, suffix: str = ".json") -> Path:
        """A file from `anchorpack generate`, made once for each set of flags."""
        path = self.scratch / ("_".join(map(str, flags)).lstrip("-") + suffix)
        if not path.exists():
            run(self.program, "generate", *flags, "-o", path)
        return path

    def solve(self, path: Path, *flags: Argument, repeats: int = 1) -> Solved:
        done = run(self.program, "solve", path, "--format", "json", *flags, repeats=repeats)
        result = json.loads(done.output, parse_float=Decimal)
        return Solved(
            done.seconds,
            result["status"],
            Fraction(result["area"]),
            Fraction(result["upper_bound"]),
            float(result["coverage"]),
        )

    def peak_bytes(self, *command: Argument) -> int:
        """The largest resident set of a process, mapped files included."""
        report = self.scratch / "peak"
        run("/usr/bin/time", "--format=%M", f"--output={report}", *command)
        return int(report.read_text()) * 1024
