#include "oracles/exhaustive_squares.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

namespace anchorpack::oracle {
namespace {

using detail::Area;
using detail::Coord;
using detail::Point64;
using detail::Problem;
using detail::Rect64;

/// The squares that one point may still take, largest first.
using Choices = std::vector<Rect64>;

bool fits(const Problem& problem, const Rect64& r) {
  const auto inside = [&](Point64 p) {
    return r.x0 < p.x && p.x < r.x1 && r.y0 < p.y && p.y < r.y1;
  };
  return r.x0 >= 0 && r.y0 >= 0 && r.x1 <= problem.width && r.y1 <= problem.height &&
         std::none_of(problem.points.begin(), problem.points.end(), inside);
}

Choices choices_of(const Problem& problem, Point64 p) {
  Choices choices;
  const Coord longest = std::min({problem.width, problem.height, problem.max_size});
  for (Coord side = longest; side >= std::max<Coord>(problem.min_size, 1); --side) {
    const auto consider = [&](Corner corner, Coord x, Coord y) {
      const Rect64 square{x, y, x + side, y + side};
      if (problem.allows(corner) && fits(problem, square)) choices.push_back(square);
    };
    consider(Corner::lower_left, p.x, p.y);
    consider(Corner::lower_right, p.x - side, p.y);
    consider(Corner::upper_left, p.x, p.y - side);
    consider(Corner::upper_right, p.x - side, p.y - side);
  }
  return choices;
}

std::vector<Choices> clear_of(const Rect64& square, const std::vector<Choices>& points) {
  const auto apart = [&](const Rect64& r) {
    return r.x1 <= square.x0 || square.x1 <= r.x0 || r.y1 <= square.y0 || square.y1 <= r.y0;
  };
  std::vector<Choices> left(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::copy_if(points[i].begin(), points[i].end(), std::back_inserter(left[i]), apart);
  }
  return left;
}

Area largest(const Choices& choices) { return choices.empty() ? 0 : choices.front().area(); }

void extend(std::vector<Choices> points, bool every_point, Area area, std::optional<Area>& best) {
  Area hope = area;
  for (const Choices& choices : points) {
    if (every_point && choices.empty()) return;
    hope += largest(choices);
  }
  if (best && hope <= *best) return;
  if (points.empty()) {
    best = area;
    return;
  }
  const auto next =
      std::max_element(points.begin(), points.end(),
                       [](const Choices& a, const Choices& b) { return largest(a) < largest(b); });
  const Choices choices = *next;
  points.erase(next);
  for (const Rect64& square : choices) {
    extend(clear_of(square, points), every_point, area + square.area(), best);
  }
  if (!every_point) extend(points, every_point, area, best);
}

}  // namespace

std::optional<Area> exhaustive_squares(const Problem& problem) {
  std::vector<Choices> points;
  for (const Point64 p : problem.points) points.push_back(choices_of(problem, p));
  std::optional<Area> best;
  extend(points, problem.every_point, 0, best);
  return best;
}

}  // namespace anchorpack::oracle
