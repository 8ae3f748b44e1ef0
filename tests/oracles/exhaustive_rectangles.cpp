#include "oracles/exhaustive_rectangles.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <vector>

namespace anchorpack::oracle {
namespace {

using detail::Area;
using detail::Coord;
using detail::Piece64;
using detail::Point64;

/// Every piece on the grid that has no point inside, the largest first.
std::vector<Piece64> grid_pieces(const detail::Problem& problem) {
  std::set<Coord> xs{0, problem.width};
  std::set<Coord> ys{0, problem.height};
  for (const Point64 p : problem.points) {
    xs.insert(p.x);
    ys.insert(p.y);
  }
  std::vector<Piece64> pieces;
  for (detail::Index i = 0; i < problem.points.size(); ++i) {
    for (const Coord x : xs) {
      for (const Coord y : ys) {
        const Piece64 piece = detail::piece_between(i, problem.points[i], {x, y});
        const detail::Rect64& r = piece.rect;
        const bool empty = std::none_of(
            problem.points.begin(), problem.points.end(),
            [&](Point64 p) { return r.x0 < p.x && p.x < r.x1 && r.y0 < p.y && p.y < r.y1; });
        if (empty && r.area() > 0 && problem.allows(piece.corner)) pieces.push_back(piece);
      }
    }
  }
  std::sort(pieces.begin(), pieces.end(),
            [](const Piece64& a, const Piece64& b) { return a.rect.area() > b.rect.area(); });
  return pieces;
}

struct Search {
  std::size_t points;
  Area box;
  Area best = 0;

  /// Tries each of `pieces` as the largest piece still to come.
  void extend(const std::vector<Piece64>& pieces, Area area) {
    best = std::max(best, area);
    // at_most[i] adds up each point's largest piece from number i on.
    std::vector<Area> at_most(pieces.size() + 1);
    std::vector<Area> largest(points);
    for (std::size_t i = pieces.size(); i-- > 0;) {
      at_most[i] = at_most[i + 1] - largest[pieces[i].point] + pieces[i].rect.area();
      largest[pieces[i].point] = pieces[i].rect.area();
    }
    for (std::size_t i = 0; i < pieces.size() && std::min(box, area + at_most[i]) > best; ++i) {
      std::vector<Piece64> rest;
      for (std::size_t j = i + 1; j < pieces.size(); ++j) {
        if (pieces[j].point != pieces[i].point && !overlap(pieces[j].rect, pieces[i].rect)) {
          rest.push_back(pieces[j]);
        }
      }
      extend(rest, area + pieces[i].rect.area());
    }
  }
};

}  // namespace

Area exhaustive_rectangles(const detail::Problem& problem) {
  Search search{problem.points.size(), problem.box().area()};
  search.extend(grid_pieces(problem), 0);
  return search.best;
}

}  // namespace anchorpack::oracle
