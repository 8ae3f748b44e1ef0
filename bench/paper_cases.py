"""The cases that the paper solves, against its methods and against plain programs."""

import math
import random
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path

from harness import Argument, Bench, Table, run, seconds, times
from scaling_plot import draw_scaling

HEADING = "The paper's cases"

REPEATS = 5
SIZES = [10**power for power in range(2, 8)]
WHOLE = 10**17  # whole coordinates for the exact baselines, as many digits as a double prints
SQUARES = ("--shape", "square")
TIMELINE = ("--box", "1000,1")


def rectangles_file(bench: Bench, n: int) -> Path:
    return bench.generate("-n", n, "--decimals", 17, suffix=".csv")


def timeline_file(bench: Bench, n: int) -> Path:
    return bench.generate("-n", n, "--decimals", 14, "--sides", "bottom", *TIMELINE, suffix=".csv")


def sides_file(bench: Bench, n: int, sides: str, box: str = "1,1") -> Path:
    return bench.generate("-n", n, "--decimals", 17, "--sides", sides, "--box", box, suffix=".csv")


def solve_time(bench: Bench, path: Path, *flags: Argument, repeats: int = REPEATS) -> float:
    """With the short text report, so that the time is not that of printing pieces."""
    done = run(bench.program, "solve", path, *flags, repeats=repeats)
    if "optimal, proved" not in done.output:
        raise RuntimeError(f"{path} was not solved: {done.output}")
    return done.seconds


def against_paper(
    bench: Bench, method: str, n: int, sides: str, height: int
) -> tuple[float, float]:
    """Our time and the paper's on one file, after checking that the areas agree."""
    box = ("--box", f"{WHOLE},{height}")
    path = bench.generate("-n", n, "--decimals", 0, "--sides", sides, *box, suffix=".csv")
    theirs = run(bench.build / "baselines", method, path, WHOLE, height)
    if bench.solve(path, *SQUARES, *box).area != Fraction(int(theirs.output), 4):
        raise RuntimeError(f"the {method} method disagrees on {path}")
    return solve_time(bench, path, *SQUARES, *box, repeats=20), theirs.seconds


def faster(work: str, baseline: str, ours: float, theirs: float) -> list[str]:
    return [work, seconds(ours), baseline, seconds(theirs), f"{times(theirs / ours)} faster"]


def within(work: str, baseline: str, ours: float, theirs: float) -> list[str]:
    return [work, seconds(ours), baseline, seconds(theirs), f"{times(ours / theirs)} as long"]


def speed(bench: Bench) -> Table:
    table = Table(
        "Speed",
        f"Uniform points with 17 digits in a CSV file, the fastest of {REPEATS} runs or more, on "
        "all cores. The baselines use one. The plain program reads doubles with `from_chars`, "
        "calls `std::sort` and scans once. The paper's methods are in `tests/oracles`.",
        ["Work", "anchorpack", "Baseline", "Its time", "Ratio"],
    )
    big = rectangles_file(bench, 10**7)
    rectangles = solve_time(bench, big)
    plain = run(bench.build / "baselines", "plain", big, repeats=3).seconds
    total, one, both = map(float, run(bench.build / "ordered_rectangles").output.split())

    def opposite(n: int, box: str) -> tuple[float, float]:
        one_side = solve_time(bench, sides_file(bench, n, "bottom"), *SQUARES)
        return solve_time(bench, sides_file(bench, n, "bottom,top", box), *SQUARES), one_side

    table.rows = [
        faster("Rectangles, 10^7 unsorted points", "a plain program", rectangles, plain),
        faster("The same on one thread", "likewise", solve_time(bench, big, "--threads", 1), plain),
        within("The solver alone, points in order", "summing the array", both, total),
        within("The same on one thread", "likewise", one, total),
        faster(
            "Squares, one side, 30,000 points, box 1000 by 1",
            "the paper's O(n^2)",
            *against_paper(bench, "quadratic", 30_000, "bottom", WHOLE // 1000),
        ),
        within(
            "The same with 10^7 points",
            "our rectangles",
            solve_time(bench, timeline_file(bench, 10**7), *SQUARES, *TIMELINE),
            rectangles,
        ),
        faster(
            "Squares, opposite sides, 400 points",
            "the paper's O(n^4)",
            *against_paper(bench, "quartic", 400, "bottom,top", WHOLE),
        ),
        within("The same with 10^6 points", "as many on one side", *opposite(10**6, "1,1")),
        within(
            "10^5 points in the middle three fifths", "likewise", *opposite(10**5, "0.2,0,0.8,1")
        ),
    ]
    start_up = solve_time(bench, rectangles_file(bench, 4), repeats=30)
    table.after = f"A run on four points takes {seconds(start_up)}."
    return table


def scaling(bench: Bench) -> Table:
    table = Table(
        "Growth and memory",
        "The files of the table above. Memory is the peak resident set, with what is mapped.",
        ["Work", "Time, 10^7 over 10^6", "Memory, 10^7 over 10^6", "Bytes a point at 10^7"],
        after="![Time against points, on logarithmic axes](images/scaling.svg)",
    )
    curves = {}
    for name, make, flags in [
        ("Rectangles", rectangles_file, ()),
        ("Squares on one side", timeline_file, SQUARES + TIMELINE),
    ]:
        curve = curves[name] = {n: solve_time(bench, make(bench, n), *flags) for n in SIZES}
        small, large = (
            bench.peak_bytes(bench.program, "solve", make(bench, n), *flags) for n in SIZES[-2:]
        )
        growth = curve[10**7] / curve[10**6]
        table.rows.append([name, times(growth), times(large / small), f"{large / 10**7:.0f}"])
    curves["Squares on opposite sides"] = {
        n: solve_time(bench, sides_file(bench, n, "bottom,top"), *SQUARES, repeats=2)
        for n in SIZES[:-1]
    }
    curves["The paper, one side"] = {
        n: against_paper(bench, "quadratic", n, "bottom", WHOLE // 1000)[1]
        for n in (100, 1000, 10_000, 30_000)
    }
    curves["The paper, opposite sides"] = {
        n: against_paper(bench, "quartic", n, "bottom,top", WHOLE)[1] for n in (100, 200)
    }
    draw_scaling(curves, bench.results / "scaling.svg")
    return table


def spreads(n: int) -> dict[str, Callable[[random.Random, int], float]]:
    """The position in [0, 1] of the i-th of n points."""
    return {
        "uniform": lambda rng, i: rng.random(),
        "evenly spaced": lambda rng, i: (i + 1) / (n + 1),
        "30 tight clusters": lambda rng, i: (i % 30 + 0.5 + rng.random() / 1e4) / 30,
        "geometric gaps": lambda rng, i: math.exp(-30 * i / n),
        "middle three fifths": lambda rng, i: 0.2 + 0.6 * rng.random(),
        "near the thirds": lambda rng, i: (i % 2 + 1) / 3 + (rng.random() - 0.5) / 1e3,
    }


def hard_inputs(bench: Bench) -> Table:
    n = 200_000
    problems: dict[str, tuple[int, tuple[Argument, ...]]] = {
        "Rectangles": (2, ()),
        "One side": (1, (*SQUARES, "--max-size", 0.001)),
        "Opposite sides": (2, SQUARES),
        "With a minimum size": (2, (*SQUARES, "--min-size", "1e-7")),
    }
    table = Table(
        "Inputs built to hurt",
        f"{n:,} shuffled points on the bottom, or the bottom and top, of the unit square. One side "
        "has `--max-size 0.001`; the last column is opposite sides with `--min-size 1e-7`.",
        ["Points", *problems],
    )
    path = bench.scratch / "hard.csv"
    for name, position in spreads(n).items():
        row = [name]
        for sides, flags in problems.values():
            rng = random.Random(1)
            lines = [f"{position(rng, i):.17f},{rng.randrange(sides)}\n" for i in range(n)]
            rng.shuffle(lines)
            path.write_text("".join(lines))
            row.append(seconds(solve_time(bench, path, *flags, repeats=2)))
        table.rows.append(row)
    return table


def spellings(bench: Bench) -> Table:
    table = Table(
        "Spellings of a table",
        "Rectangles on the same 2,000,000 points, written or delivered in other ways.",
        ["File", "Time", "Against the plain file"],
    )
    plain = rectangles_file(bench, 2_000_000)
    text = plain.read_text()
    rows = text.splitlines()[1:]
    base = solve_time(bench, plain)
    timings = {"plain": base}
    for name, respelled in {
        "CR LF": text.replace("\n", "\r\n"),
        "semicolons and decimal commas": text.replace(",", ";").replace(".", ","),
        "an id column": "id,x,y\n" + "".join(f"p{i},{row}\n" for i, row in enumerate(rows)),
    }.items():
        path = bench.scratch / "respelled.csv"
        path.write_bytes(respelled.encode())
        timings[name] = solve_time(bench, path)
    piped = 'cat "$1" | "$0" solve'
    timings["through a pipe"] = run(
        "sh", "-c", piped, bench.program, plain, repeats=REPEATS
    ).seconds
    table.rows = [[name, seconds(value), times(value / base)] for name, value in timings.items()]
    return table


def batch(bench: Bench) -> Table:
    count = 10**6
    path = bench.generate("-n", 8, "--count", count, suffix=".jsonl")
    timings: dict[int, float] = {}
    summaries = set()
    for threads in (1, 2, 1, 2):
        # To a file, since reading a pipe would take this script a share of the cores.
        summary = bench.scratch / "summary.csv"
        took = run(bench.program, "batch", path, "-o", summary, "--threads", threads).seconds
        timings[threads] = min(timings.get(threads, took), took)
        summaries.add(summary.read_text())
        summary.unlink()
    if len(summaries) != 1 or summaries.pop().count(",optimal,") != count:
        raise RuntimeError("the batch's results are incomplete or depend on the threads")
    return Table(
        "Batch",
        "`anchorpack batch` on 10^6 rectangle instances of 8 points, to CSV; the faster of 2 runs.",
        ["Threads", "Instances a second", "Against one thread"],
        [[str(k), f"{count / t:,.0f}", f"{timings[1] / t:.2f}x"] for k, t in timings.items()],
    )


def tables(bench: Bench) -> Iterator[Table]:
    for table in (speed, scaling, hard_inputs, spellings, batch):
        yield table(bench)
