#include "oracles/plain_constructions.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace anchorpack::oracle {
namespace {

using detail::Area;
using detail::Coord;
using detail::Index;
using detail::Piece64;
using detail::Point64;
using detail::Problem;
using detail::Rect64;

/// The largest piece of a point that meets no obstacle and has no point inside, or an empty one.
Piece64 largest_piece(const Problem& problem, Index point, std::vector<Rect64> obstacles) {
  std::vector<Point64> stops{{0, 0}, {problem.width, problem.height}};
  for (const Point64 p : problem.points) {
    stops.push_back(p);
    obstacles.push_back({p.x, p.y, p.x, p.y});
  }
  const auto rank = [](const Piece64& piece) {
    return std::tuple(-piece.rect.area(), piece.corner, piece.rect.width());
  };
  Piece64 best;
  for (const Point64 a : stops) {
    for (const Point64 b : stops) {
      const Piece64 piece = detail::piece_between(point, problem.points[point], {a.x, b.y});
      if (!problem.allows(piece.corner) || rank(piece) >= rank(best)) continue;
      const auto meets = [&](const Rect64& obstacle) { return overlap(obstacle, piece.rect); };
      if (std::none_of(obstacles.begin(), obstacles.end(), meets)) best = piece;
    }
  }
  return best;
}

Area largest_first(const Problem& problem) {
  std::vector<Rect64> placed;
  std::vector<bool> done(problem.points.size());
  for (Area area = 0;; area += placed.back().area()) {
    Piece64 best;
    for (Index point = 0; point < done.size(); ++point) {
      const Piece64 piece = done[point] ? best : largest_piece(problem, point, placed);
      if (piece.rect.area() > best.rect.area()) best = piece;
    }
    if (best.rect.area() == 0) return area;
    done[best.point] = true;
    placed.push_back(best.rect);
  }
}

/// Each point in turn takes its largest piece, and closes that piece or its whole quadrant.
Area in_turn(const Problem& problem, bool tiles) {
  const Point64 goal{detail::is_right(problem.corner) ? 0 : problem.width,
                     detail::is_upper(problem.corner) ? 0 : problem.height};
  const auto distance = [&](Index point) {
    const Coord dx = std::abs(problem.points[point].x - goal.x);
    return std::pair(dx + std::abs(problem.points[point].y - goal.y), dx);
  };
  std::vector<Index> order(problem.points.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return distance(a) < distance(b); });
  std::vector<Rect64> closed;
  Area area = 0;
  for (const Index point : order) {
    const Rect64 piece = largest_piece(problem, point, closed).rect;
    area += piece.area();
    closed.push_back(tiles ? detail::span_of(problem.points[point], goal) : piece);
  }
  return area;
}

}  // namespace

Area plain_greedy_rectangles(const Problem& problem) {
  return problem.corner == Corner::any ? largest_first(problem) : in_turn(problem, false);
}

Area plain_tile_rectangles(const Problem& problem) { return in_turn(problem, true); }

}  // namespace anchorpack::oracle
