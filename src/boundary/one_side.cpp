#include "boundary/one_side.hpp"

#include <algorithm>
#include <cstdlib>

#include "boundary/sides.hpp"

namespace anchorpack::detail {

SideStrip::SideStrip(const Problem& problem, Side side)
    : points_(problem.points),
      view_(to_bottom(side), problem.width, problem.height),
      positions_(sorted_positions(problem, side)),
      strip_{.at = positions_,
             .length = view_.width(),
             .min_size = problem.min_size,
             .cap = std::min({problem.max_size, problem.width, problem.height}),
             .leftward = problem.allows(view_.back(Corner::lower_right)),
             .rightward = problem.allows(view_.back(Corner::lower_left)),
             .every_point = problem.every_point} {}

void SideStrip::append_pieces(std::span<const StripSquare> squares,
                              std::vector<Piece64>& pieces) const {
  pieces.reserve(pieces.size() + squares.size());
  for (const StripSquare& square : squares) {
    const Point64 far{square.far, std::abs(square.far - square.anchor)};
    pieces.push_back(view_.back(piece_between(0, {square.anchor, 0}, far)));
  }
}

std::vector<Index> SideStrip::conflict() const {
  if (!strip_.every_point) return {};
  std::vector<Point64> places;
  for (const Coord x : find_conflict(strip_)) places.push_back(view_.back(Point64{x, 0}));
  return points_at(points_, places);
}

Solution pack_one_side(const Problem& problem, Side side, unsigned threads) {
  const SideStrip strip(problem, side);
  Solution solution{.status = Status::infeasible, .conflict = strip.conflict()};
  if (!solution.conflict.empty()) return solution;
  const StripPacking packing = pack_strip(strip.strip(), false, threads);
  strip.append_pieces(packing.squares, solution.pieces);
  number_pieces(problem.points, solution.pieces);
  solution.status = Status::optimal;
  solution.upper_bound = packing.area;
  return solution;
}

}  // namespace anchorpack::detail
