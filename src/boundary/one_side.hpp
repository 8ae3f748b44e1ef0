// Squares on one side of the box.
#pragma once

#include <span>
#include <vector>

#include "boundary/strip.hpp"
#include "core/problem.hpp"
#include "core/symmetry.hpp"

namespace anchorpack::detail {

/// One side of a problem as a strip, and the way back from its squares to pieces.
class SideStrip {
 public:
  SideStrip(const Problem& problem, Side side);
  SideStrip(const SideStrip&) = delete;  // the strip points into the positions
  SideStrip& operator=(const SideStrip&) = delete;

  const Strip& strip() const { return strip_; }
  /// The pieces get no point numbers yet: see number_pieces().
  void append_pieces(std::span<const StripSquare> squares, std::vector<Piece64>& pieces) const;
  /// With every_point: points of this side that cannot all have a square. Empty if all can.
  std::vector<Index> conflict() const;

 private:
  std::span<const Point64> points_;
  View view_;
  BigVector<Coord> positions_;
  Strip strip_;
};

/// Input: squares with any options, every point on `side`.
/// Guarantee: an optimal packing, or points that prove there is none.
/// Cost: O(n) after sorting, in O(n) memory.
/// Source: the problem is that of Biedl, Biniaz, Maheshwari and Mehrabi, section 4.1, who take
/// O(n^2); the method is in docs/algorithms.md.
Solution pack_one_side(const Problem& problem, Side side, unsigned threads);

}  // namespace anchorpack::detail
