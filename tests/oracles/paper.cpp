#include "oracles/paper.hpp"

#include <algorithm>
#include <cstdlib>

namespace anchorpack::oracle {
namespace {

using detail::Area;
using detail::Coord;
using detail::Point64;
using detail::Problem;

/// A grid line: where it is, and whether it runs from the low side (+1), the high side (-1), or is
/// a side of the box (0).
struct GridLine {
  Coord at;
  int direction;
};

std::vector<GridLine> with_box_sides(std::vector<GridLine> lines, Coord length) {
  std::sort(lines.begin(), lines.end(), [](GridLine a, GridLine b) { return a.at < b.at; });
  lines.insert(lines.begin(), {0, 0});
  lines.push_back({length, 0});
  return lines;
}

/// A corner is fine on the boundary, or if one of its two edges arrives at it. An edge arrives at
/// its high end if it runs from the low side.
bool corner_is_fine(GridLine vertical, bool at_right, GridLine horizontal, bool at_top) {
  return vertical.direction == 0 || horizontal.direction == 0 ||
         vertical.direction == (at_top ? 1 : -1) || horizontal.direction == (at_right ? 1 : -1);
}

std::vector<Coord> positions_at_height(const Problem& problem, Coord y) {
  std::vector<Coord> x;
  for (const Point64 p : problem.points) {
    if (p.y == y) x.push_back(p.x);
  }
  std::sort(x.begin(), x.end());
  return x;
}

}  // namespace

Area best_of_every_cell(const Problem& problem) {
  std::vector<GridLine> columns;
  std::vector<GridLine> rows;
  for (const Point64 p : problem.points) {
    if (p.y == 0 || p.y == problem.height) {
      columns.push_back({p.x, p.y == 0 ? 1 : -1});
    } else {
      rows.push_back({p.y, p.x == 0 ? 1 : -1});
    }
  }
  columns = with_box_sides(columns, problem.width);
  rows = with_box_sides(rows, problem.height);
  const Area box = Area{problem.width} * problem.height;
  Area hole = box;
  for (std::size_t i = 1; i < columns.size(); ++i) {
    for (std::size_t j = 1; j < rows.size(); ++j) {
      const GridLine left = columns[i - 1];
      const GridLine right = columns[i];
      const GridLine bottom = rows[j - 1];
      const GridLine top = rows[j];
      if (left.at == right.at || bottom.at == top.at) return box;
      if (corner_is_fine(left, false, bottom, false) &&
          corner_is_fine(right, true, bottom, false) && corner_is_fine(left, false, top, true) &&
          corner_is_fine(right, true, top, true)) {
        hole = std::min(hole, Area{right.at - left.at} * (top.at - bottom.at));
      }
    }
  }
  return box - hole;
}

// The correction: squares may touch, but the two intervals that end and start at a point may not
// both be that point's. So the best area left of each point is kept with it spent and with it free.
Area quadratic_one_side(std::vector<Coord> x, Coord width, Coord height) {
  std::sort(x.begin(), x.end());
  x.push_back(width);  // only ever free
  const auto square = [height](Coord length) {
    return Area{std::min(length, height)} * std::min(length, height);
  };
  std::vector<Area> free(x.size());
  std::vector<Area> spent(x.size());
  for (std::size_t q = 0; q < x.size(); ++q) {
    Area if_free = 0;
    Area if_spent = square(x[q]);
    for (std::size_t p = 0; p < q; ++p) {
      const Coord distance = x[q] - x[p];
      const Area one = square(distance);  // the paper's types 1 and 2
      if_free = std::max({if_free, spent[p], free[p] + one});
      if_spent = std::max(if_spent, std::max(free[p], spent[p]) + one);
      if (distance > height) {  // its type 3, facing a type 1
        if_spent = std::max(if_spent, free[p] + one + square(distance - height));
      }
    }
    free[q] = if_free;
    spent[q] = if_spent;
  }
  return free.back();
}

std::vector<Coord> separating_lines(const Problem& problem) {
  std::vector<Coord> lines{problem.height / 2};
  for (const Coord level : {Coord{0}, problem.height}) {
    const auto add = [&](Coord side) {
      if (side <= problem.height) lines.push_back(std::abs(level - side));
    };
    const std::vector<Coord> x = positions_at_height(problem, level);
    for (std::size_t q = 0; q < x.size(); ++q) {
      add(x[q]);
      add(problem.width - x[q]);
      for (std::size_t p = 0; p < q; ++p) {
        add(x[q] - x[p]);
        add((x[q] - x[p]) / 2);
      }
    }
  }
  std::sort(lines.begin(), lines.end());
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  return lines;
}

Area best_of_lines(const Problem& problem, const std::vector<Coord>& lines) {
  const std::vector<Coord> bottom = positions_at_height(problem, 0);
  const std::vector<Coord> top = positions_at_height(problem, problem.height);
  Area best = 0;
  for (const Coord y : lines) {
    best = std::max(best, quadratic_one_side(bottom, problem.width, y) +
                              quadratic_one_side(top, problem.width, problem.height - y));
  }
  return best;
}

}  // namespace anchorpack::oracle
