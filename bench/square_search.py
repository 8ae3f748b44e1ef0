"""The search for squares: how far its proofs reach, and its gap beyond that."""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass

from harness import Argument, Bench, Table, seconds

HEADING = "The search for squares"

SQUARES = ("--shape", "square")


@dataclass(frozen=True)
class Layout:
    """Where uniform points with whole coordinates lie."""

    name: str
    sides: str
    box: str

    def flags(self, points: int, seed: int) -> tuple[Argument, ...]:
        place = ("--sides", self.sides, "--box", self.box)
        return ("-n", points, *place, "--decimals", 0, "--seed", seed)


SQUARE = Layout("four sides, 10^6 by 10^6", "all", "1000000,1000000")
WIDE = Layout("four sides, 1,600,000 by 900,000", "all", "1600000,900000")
STRIP = Layout("two sides of a strip, 20 by 1", "bottom,top", "20000000,1000000")
INSIDE = Layout("inside, 10^4 by 10^4", "inside", "10000,10000")
INSIDE_FINE = Layout("inside, 10^6 by 10^6", "inside", "1000000,1000000")


@dataclass(frozen=True)
class Trial:
    layout: Layout
    points: int
    instances: int
    limit: float


TRIALS = [
    Trial(SQUARE, 20, 10, 1),
    Trial(WIDE, 20, 10, 1),
    Trial(SQUARE, 50, 10, 10),
    Trial(WIDE, 50, 10, 10),
    Trial(SQUARE, 1000, 1, 5),
    Trial(WIDE, 1000, 1, 5),
    Trial(SQUARE, 100_000, 1, 2),
    Trial(WIDE, 100_000, 1, 2),
    Trial(STRIP, 200, 3, 10),
    Trial(INSIDE, 20, 10, 10),
    Trial(INSIDE, 50, 10, 10),
]
LONG_TRIALS = [
    Trial(SQUARE, 100, 5, 10),
    Trial(WIDE, 100, 5, 10),
    Trial(SQUARE, 200, 2, 10),
    Trial(WIDE, 200, 2, 10),
    Trial(WIDE, 1000, 5, 5),
    Trial(INSIDE, 100, 10, 10),
    Trial(INSIDE_FINE, 1000, 1, 10),
    Trial(INSIDE_FINE, 100_000, 1, 10),
]


def trial_row(bench: Bench, trial: Trial) -> list[str]:
    files = [bench.generate(*trial.layout.flags(trial.points, s)) for s in range(trial.instances)]
    results = [bench.solve(path, *SQUARES, "--time-limit", trial.limit) for path in files]
    times = [result.seconds for result in results]
    return [
        trial.layout.name,
        f"{trial.points:,}",
        f"{trial.limit:g} s",
        f"{sum(result.proved for result in results)} of {len(results)}",
        seconds(statistics.median(times)),
        seconds(max(times)),
        f"{max(result.gap for result in results):.2%}",
        f"{statistics.mean(result.coverage for result in results):.2%}",
    ]


def trial_table(bench: Bench, title: str, trials: list[Trial]) -> Table:
    return Table(
        title,
        "Uniform points with whole coordinates, from seeds 0, 1, ... The gap is the share of the "
        "bound that the packing lacks.",
        ["Points lie", "Points", "Limit", "Proved", "Median", "Slowest", "Worst gap", "Coverage"],
        [trial_row(bench, trial) for trial in trials],
    )


def greedy_row(bench: Bench, layout: Layout, points: int) -> list[str]:
    result = bench.solve(bench.generate(*layout.flags(points, 0)), *SQUARES, "--method", "greedy")
    return [layout.name, f"{points:,}", seconds(result.seconds), f"{result.coverage:.2%}"]


def tables(bench: Bench) -> Iterator[Table]:
    yield trial_table(bench, "Proofs and gaps", TRIALS)
    yield Table(
        "The largest square first",
        "`--method greedy` on uniform points.",
        ["Points lie", "Points", "Time", "Coverage"],
        [greedy_row(bench, layout, n) for layout in (INSIDE_FINE, WIDE) for n in (1000, 100_000)],
    )


def long_tables(bench: Bench) -> Iterator[Table]:
    yield trial_table(bench, "Where the proofs end", LONG_TRIALS)
