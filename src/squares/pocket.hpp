// What is still undecided in a part of the box.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "squares/board.hpp"

namespace anchorpack::detail {

/// The squares that a point may still take at one corner: any side from `low` to `high`.
struct Candidate {
  Quadrant quadrant{};
  Coord low = 1;
  Coord high = 0;
  Index point = 0;
  bool required = false;  ///< The point must have a square. The same in all its candidates.

  Rect64 smallest() const { return quadrant.square(low); }
  Rect64 largest() const { return quadrant.square(high); }
  Square with_side(Coord side) const { return {point, quadrant.corner, side}; }
  friend bool operator==(const Candidate&, const Candidate&) = default;
};

/// Candidates in order of anchor, point, corner and side. None can overlap a square from outside
/// the pocket.
using Pocket = std::vector<Candidate>;

/// A square of pocket[candidate], taken in part or whole.
struct Share {
  Index candidate = 0;
  Coord side = 0;
  double amount = 0;
};

/// What a relaxation says of those packings of a pocket that exceed the area needed.
struct Estimate {
  Area bound = 0;               ///< None has more.
  std::vector<Share> shares{};  ///< The relaxation's own optimum, in order of candidate and side.
  /// Given the same pocket and a need that is no lower: a smaller one that still has them all.
  std::function<Pocket(const Pocket&, Area)> narrowed{};
};

/// The candidates of one point are pocket[begin, end).
struct Run {
  Index begin = 0;
  Index end = 0;
};

/// The pocket of some `points`, with room(point, corner) as each `high`.
/// Coincident points can swap squares, so they take corners in order: of those at one place, at
/// most one keeps both corners along a line. Nothing if a required point has no room.
std::optional<Pocket> pocket_of(const Board& board, std::vector<Index> points, Effort& effort,
                                const std::function<Coord(Index, Corner)>& room);

std::vector<Run> runs_of(const Pocket& pocket);
/// The longest side of a run.
Coord highest(const Pocket& pocket, Run run);
/// Whether the run has more than one corner.
bool can_turn(const Pocket& pocket, Run run);
/// The candidate that holds the largest square of `wanted` or, at that corner, comes nearest.
std::optional<Index> find_candidate(const Pocket& pocket, const Candidate& wanted);
/// Of Candidate::largest(), numbered like the pocket.
RectTree tree_of(const Pocket& pocket, Effort& effort);
/// The smallest rectangle round all candidates.
Rect64 outline_of(const Pocket& pocket);
/// The area of the outline or, if less, the sum of each point's best.
Area plain_bound(const Pocket& pocket);

/// The least side of `candidate` whose area is less than `margin` below that of `high`.
Coord least_side(const Candidate& candidate, Area margin);

/// Makes one candidate of those whose sides follow on from each other.
void join_ranges(Pocket& pocket);

/// Drops the candidates with no side left. False if that leaves a required point with none.
bool drop_empty(Pocket& pocket);

/// Shortens the candidates that would leave a required point no room. No packing is lost.
/// False if there is none.
bool propagate(Pocket& pocket, Effort& effort);

/// The same, and a point that has a square which nothing can overlap takes that or a larger one.
/// An optimal packing is kept.
bool simplify(Pocket& pocket, Effort& effort);

/// The smallest pockets that cannot affect one another, those with fewest candidates first.
std::vector<Pocket> split(const Pocket& pocket, Effort& effort);

}  // namespace anchorpack::detail
