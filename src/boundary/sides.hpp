// From points in any order to sorted positions along a side, and back.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/big_vector.hpp"
#include "core/problem.hpp"
#include "core/symmetry.hpp"

namespace anchorpack::detail {

constexpr bool is_horizontal(Side side) { return side == Side::bottom || side == Side::top; }

constexpr Side opposite(Side side) { return static_cast<Side>(static_cast<unsigned>(side) ^ 1U); }

/// The y of a horizontal side, or the x of a vertical one.
inline Coord level_of(const Problem& problem, Side side) {
  if (side == Side::top) return problem.height;
  return side == Side::right ? problem.width : 0;
}

inline Point64 point_on(const Problem& problem, Side side, Coord position) {
  const Coord level = level_of(problem, side);
  return is_horizontal(side) ? Point64{position, level} : Point64{level, position};
}

/// Where the points lie, found in one pass.
class SideCensus {
 public:
  SideCensus(const Problem& problem, unsigned threads);

  /// Whether every point is on one of `sides`. A corner is on two.
  bool all_on(std::initializer_list<Side> sides) const;

 private:
  unsigned seen_ = 0;  // bit s: some point lies on exactly the set of sides with the bits of s
};

/// The positions of the points on a side, and of those on the opposite one, found in one pass.
std::array<BigVector<Coord>, 2> positions_across(const Problem& problem, Side side);

/// Makes them rise. It sorts only if they neither rise nor fall.
void sort_positions(std::span<Coord> positions);

/// The positions of the points on a side, rising.
BigVector<Coord> sorted_positions(const Problem& problem, Side side);

/// For each place, the number of a point that lies there, no number twice. Expected O(n + k).
std::vector<Index> points_at(std::span<const Point64> points, std::span<const Point64> places);

/// Gives each piece the number of a point at its anchoring corner, no number twice.
void number_pieces(std::span<const Point64> points, std::span<Piece64> pieces);

}  // namespace anchorpack::detail
