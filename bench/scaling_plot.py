"""The log-log plot of the benchmark page."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

COLOURS = ["#0072b2", "#e69f00", "#009e73", "#e69f00", "#009e73"]


def draw_scaling(curves: dict[str, dict[int, float]], path: Path) -> None:
    """Each curve maps points to seconds. The paper's methods are dashed."""
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for (name, curve), colour in zip(curves.items(), COLOURS, strict=True):
        style = "x--" if "paper" in name else "o-"
        axes.loglog(list(curve), list(curve.values()), style, color=colour, label=name, ms=5)
    axes.set(xlabel="points", ylabel="seconds, whole process")
    axes.grid(alpha=0.3)
    figure.legend(loc="lower right", bbox_to_anchor=(0.98, 0.14), fontsize="small")
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "anchorpack"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
