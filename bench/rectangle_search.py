"""Rectangles at any points: against HiGHS, against published means, and by size."""

import json
import math
import statistics
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from harness import Bench, Table, run, seconds, times

HEADING = "Rectangles at any points"

ANY = "any"
LOWER_LEFT = "lower-left"
POINTS = "Points are uniform in the unit square; lower-left instances have the origin as well."


def instance(bench: Bench, corner: str, n: int, seed: int, decimals: int = 6) -> Path:
    origin = ["--origin"] if corner == LOWER_LEFT else []
    flags = ["--sides", "inside", "--decimals", str(decimals), *origin]
    return bench.generate("-n", n, "--seed", seed, *flags)


def against_highs(bench: Bench, title: str, rows: list[tuple[str, int, int]]) -> Table:
    """Each row is a corner, a number of points and a seed."""
    limit = 40
    table = Table(
        title,
        f"{POINTS} The baseline is the grid model of `bench/highs_model.py` in scipy's HiGHS, with "
        f"{limit} s; its time leaves out Python's start and building the model.",
        ["Corner", "Points", "Seed", "anchorpack", "HiGHS", "Ratio"],
    )
    model = Path(__file__).with_name("highs_model.py")
    for corner, n, seed in rows:
        path = instance(bench, corner, n, seed)
        ours = bench.solve(path, "--corner", corner, repeats=3)
        done = run(sys.executable, model, path, "--corner", corner, "--time-limit", limit)
        theirs = json.loads(done.output)
        area = Fraction(theirs["area"])
        if not ours.proved or area > ours.area or (theirs["proved"] and area != ours.area):
            raise RuntimeError(f"HiGHS disagrees on {path}, or it was not proved")
        ratio = times(theirs["seconds"] / ours.seconds)
        baseline = [seconds(theirs["seconds"]), ratio]
        if not theirs["proved"]:
            baseline = [f"no proof; {float(area / ours.area):.1%} of the optimum", f"over {ratio}"]
        table.rows.append([corner, str(n), str(seed), seconds(ours.seconds), *baseline])
    return table


def proofs(bench: Bench, title: str, rows: list[tuple[str, int, int, int]]) -> Table:
    """Each row is a corner, a number of points, a number of instances and a time limit."""
    table = Table(
        title,
        f"{POINTS} Coordinates have 17 digits, and seeds count from 1.",
        ["Corner", "Points", "Limit", "Proved", "Median time", "Longest", "Widest gap"],
    )
    for corner, n, count, limit in rows:
        paths = [instance(bench, corner, n, seed + 1, 17) for seed in range(count)]
        solved = [bench.solve(path, "--corner", corner, "--time-limit", limit) for path in paths]
        proved = f"{sum(one.proved for one in solved)} of {count}"
        spans = [one.seconds for one in solved]
        median, longest = seconds(statistics.median(spans)), seconds(max(spans))
        gap = f"{max(one.gap for one in solved):.2%}"
        table.rows.append([corner, f"{n:,}", f"{limit} s", proved, median, longest, gap])
    return table


def beyond_proofs(bench: Bench, title: str, rows: list[tuple[str, int]]) -> Table:
    table = Table(
        title,
        f"{POINTS} The share of the box, on one instance with the default 10 s.",
        ["Corner", "Points", "`greedy`", "`auto`", "Bound"],
    )
    for corner, n in rows:
        path = instance(bench, corner, n, 1, 17)
        greedy = bench.solve(path, "--corner", corner, "--method", "greedy")
        auto = bench.solve(path, "--corner", corner)
        shares = [greedy.area, auto.area, auto.upper_bound]
        table.rows.append([corner, f"{n:,}", *(f"{float(share):.2%}" for share in shares)])
    return table


def constructions(bench: Bench) -> Table:
    table = Table(
        "Constructions at 100,000 points", POINTS, ["Corner", "Method", "Time", "Covered"]
    )
    for corner, method in (LOWER_LEFT, "tile"), (LOWER_LEFT, "greedy"), (ANY, "greedy"):
        path = instance(bench, corner, 100_000, 1, 17)
        solved = bench.solve(path, "--corner", corner, "--method", method)
        table.rows.append([corner, method, seconds(solved.seconds), f"{solved.coverage:.2%}"])
    return table


def published_means(bench: Bench) -> Table:
    table = Table(
        "Published means",
        "Lower-left rectangles on uniform points and the origin: the mean share of the square, "
        "with its standard error, beside the one that Lorenzen reports.",
        ["Points", "Method", "Instances", "Mean", "Published"],
    )
    rows = [
        (60, "tile", 400, 0.843),
        (60, "greedy", 400, 0.855),
        (60, "auto", 200, 0.889),
        (1000, "greedy", 100, 0.881),
    ]
    for n, method, count, published in rows:
        paths = [instance(bench, LOWER_LEFT, n, seed + 1) for seed in range(count)]
        solved = [bench.solve(path, "--corner", LOWER_LEFT, "--method", method) for path in paths]
        if method == "auto" and not all(one.proved for one in solved):
            raise RuntimeError(f"not all instances of {n} points were proved")
        shares = [one.coverage for one in solved]
        error = statistics.stdev(shares) / math.sqrt(count)
        mean = f"{statistics.mean(shares):.4f} ± {error:.4f}"
        name = "optimum" if method == "auto" else method
        table.rows.append([f"{n:,}", name, str(count), mean, str(published)])
    return table


def tables(bench: Bench) -> Iterator[Table]:
    yield against_highs(bench, "Against HiGHS", [(LOWER_LEFT, 100, 1), (ANY, 12, 1), (ANY, 12, 2)])
    sizes = [(LOWER_LEFT, 100, 10, 10), (LOWER_LEFT, 200, 10, 60), (ANY, 20, 10, 10)]
    yield proofs(bench, "Proofs", sizes)
    yield beyond_proofs(bench, "Beyond proofs", [(ANY, 1000)])
    yield constructions(bench)
    yield published_means(bench)


def long_tables(bench: Bench) -> Iterator[Table]:
    yield against_highs(bench, "Against HiGHS, more", [(LOWER_LEFT, 100, 2), (ANY, 20, 1)])
    sizes = [(LOWER_LEFT, 1000, 4, 60), (ANY, 25, 5, 10), (ANY, 30, 4, 20), (ANY, 40, 1, 30)]
    yield proofs(bench, "How far proofs reach", sizes)
    large = [(LOWER_LEFT, 2000), (LOWER_LEFT, 100_000), (ANY, 70), (ANY, 100_000)]
    yield beyond_proofs(bench, "Beyond proofs, more", large)
