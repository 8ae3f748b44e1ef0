"""The baseline for rectangles at any points: the grid model, solved by scipy's HiGHS.

Pieces and wasted cells tile the box, with at most one piece a point. The rows are the differences
of the cells' rows at each grid vertex, so that a column has at most five entries.

Reads a JSON instance. Prints the exact area found, whether it is proved, and HiGHS's own seconds.
"""

import argparse
import json
import time
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp  # type: ignore
from scipy.sparse import csc_matrix  # type: ignore

Vertex = tuple[int, int]


class Column(NamedTuple):
    """A rectangle between grid lines. Without a point, a wasted cell."""

    point: int | None
    left: int
    bottom: int
    right: int
    top: int


def quadrant(points: list[Vertex], point: int, xs: range, ys: range) -> Iterator[Column]:
    """The empty pieces of a point that end at the lines xs and ys, which lead away from it."""
    x, y = points[point]
    for far_x in xs:
        left, right = sorted((x, far_x))
        blocked = {v for u, v in points if left < u < right}
        for far_y in ys:
            yield Column(point, left, min(y, far_y), right, max(y, far_y))
            if far_y in blocked:
                break


def pieces(points: list[Vertex], last: Vertex, any_corner: bool) -> Iterator[Column]:
    height_at = {x: y for x, y in sorted(points, reverse=True)}  # of the lowest point on each line
    place_at = {y: x for x, y in sorted(points, reverse=True)}
    for point, (x, y) in enumerate(points):
        xs = [range(x + 1, last[0] + 1), range(x - 1, -1, -1)]
        ys = [range(y + 1, last[1] + 1), range(y - 1, -1, -1)]
        if any_corner:
            yield from (piece for a in xs for b in ys for piece in quadrant(points, point, a, b))
            continue
        # A lower-left piece need only end at the box or at a point that can block it.
        for piece in quadrant(points, point, xs[0], ys[0]):
            stopped_right = piece.right == last[0] or height_at[piece.right] < piece.top
            if stopped_right and (piece.top == last[1] or place_at[piece.top] < piece.right):
                yield piece


def constraints(columns: list[Column], last: Vertex, points: int) -> LinearConstraint:
    cells = last[0] * last[1]
    entries = []
    for number, (point, left, bottom, right, top) in enumerate(columns):
        for x, y, sign in (left, bottom, 1), (right, bottom, -1), (left, top, -1), (right, top, 1):
            if x < last[0] and y < last[1]:
                entries.append((sign, x * last[1] + y, number))
        if point is not None:
            entries.append((1, cells + point, number))
    values, rows, numbers = zip(*entries)
    matrix = csc_matrix((values, (rows, numbers)), shape=(cells + points, len(columns)))
    low = [1] + [0] * (cells - 1 + points)
    return LinearConstraint(matrix, low, low[:cells] + [1] * points)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("--corner", choices=["any", "lower-left"], default="any")
    parser.add_argument("--time-limit", type=float, default=60)
    arguments = parser.parse_args()
    instance = json.loads(arguments.instance.read_text(), parse_float=Fraction, parse_int=Fraction)
    x0, y0, x1, y1 = instance["box"]
    xs = sorted({x0, x1, *(x for x, _ in instance["points"])})
    ys = sorted({y0, y1, *(y for _, y in instance["points"])})
    points = [(xs.index(x), ys.index(y)) for x, y in instance["points"]]
    last = (len(xs) - 1, len(ys) - 1)

    columns = list(pieces(points, last, arguments.corner == "any"))
    areas = [(xs[c.right] - xs[c.left]) * (ys[c.top] - ys[c.bottom]) for c in columns]
    waste = [Column(None, x, y, x + 1, y + 1) for x in range(last[0]) for y in range(last[1])]
    scale = 1000 / ((x1 - x0) * (y1 - y0))  # well above HiGHS's absolute tolerances
    rows = constraints(columns + waste, last, len(points))
    start = time.perf_counter()
    result = milp(
        numpy.array([-float(area * scale) for area in areas] + [0.0] * len(waste)),
        constraints=rows,
        integrality=[1] * len(columns) + [0] * len(waste),
        bounds=Bounds(0, 1),
        options={"time_limit": arguments.time_limit, "mip_rel_gap": 0},
    )
    seconds = time.perf_counter() - start
    shares = [] if result.x is None else result.x
    area = sum(area for area, share in zip(areas, shares) if share > 0.5)
    print(json.dumps({"area": str(area), "proved": result.status == 0, "seconds": seconds}))


if __name__ == "__main__":
    main()
