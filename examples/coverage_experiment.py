"""How much of a square is covered from n random points on its boundary?

    python coverage_experiment.py coverage.png [instances for each n]
"""

import statistics
import sys

from matplotlib.figure import Figure

import anchorpack

SIZES = [2, 3, 4, 6, 8, 12, 16, 24, 32]


def coverages(shape: str, n: int, instances: int) -> list[float]:
    results = [
        anchorpack.solve(anchorpack.generate(n, seed=seed), shape=shape)
        for seed in range(instances)
    ]
    if unproved := sum(result.status != "optimal" for result in results):
        print(f"{shape}s, n = {n}: {unproved} not proved, so the curve may lie a little low")
    return [result.coverage for result in results]


def main(picture: str = "coverage.png", instances: str = "30") -> None:
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for shape, colour in [("rectangle", "#0072b2"), ("square", "#e69f00")]:
        samples = [coverages(shape, n, int(instances)) for n in SIZES]
        means = [statistics.mean(sample) for sample in samples]
        axes.plot(SIZES, means, "o-", color=colour, label=f"{shape}s: mean and range")
        lows, highs = [min(sample) for sample in samples], [max(sample) for sample in samples]
        axes.fill_between(SIZES, lows, highs, color=colour, alpha=0.2)
    guarantee = [1 - 1 / (n / 2 + 1) for n in SIZES]
    axes.plot(
        SIZES, guarantee, "--", color="0.3", label="guarantee for rectangles: 1 − 1/(n/2 + 1)"
    )
    axes.set(xlabel="n, uniform on the four sides", ylabel="best coverage", xscale="log")
    axes.set_xticks(SIZES, labels=map(str, SIZES))
    axes.minorticks_off()
    axes.legend(loc="lower right")
    figure.savefig(picture, dpi=150)


if __name__ == "__main__":
    main(*sys.argv[1:])
