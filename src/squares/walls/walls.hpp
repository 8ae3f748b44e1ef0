// A pocket whose points all lie on its outline, made discrete for the sweep.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "core/symmetry.hpp"
#include "squares/walls/lines.hpp"
#include "squares/walls/scale.hpp"

namespace anchorpack::detail {

/// The squares of one candidate that cover the same lines, valued as the largest of them.
struct Block {
  Index begin = 0;    ///< The stop of its wall at which it begins.
  Index height = 0;   ///< In lines.
  Index tallest = 0;  ///< If more lines than this are closed off above it, too much is wasted.
  Index number = 0;   ///< In Walls::ranges; zero for a step that places nothing.
  Value value = 0;
};

/// One side of the outline, walked in one direction. It has a stop at each place, and two where a
/// point can turn either way: both its squares span the two, so that only one can be taken.
struct Wall {
  std::vector<Index> place;                ///< Of each stop.
  std::vector<std::vector<Block>> ending;  ///< At each stop.
  std::vector<Coord> beyond;               ///< For each place, the length past the lines before it.
  Index longest = 0;                       ///< Of any block, in lines.
  Index highest = 0;

  Index stops() const { return static_cast<Index>(place.size()); }
  Index lines() const { return place.back(); }
};

struct Walls {
  /// The sides that a block stands for.
  struct Range {
    Index candidate = 0;
    Coord low = 0;
    Coord high = 0;
  };

  Scale scale;
  Value threshold = 0;  ///< Packings of less value are of no interest.
  std::array<std::array<Wall, 2>, 4> by_side{};
  std::vector<Range> ranges{Range{}};  ///< In order of candidate and side, after an empty one.

  const Wall& wall(Side side, bool backwards = false) const {
    return by_side[static_cast<std::size_t>(side)][backwards ? 1 : 0];
  }
};

/// Whether every anchor lies on the outline.
bool on_outline(const Pocket& pocket);

/// For a pocket on_outline(), and its packings above `need`. Incomplete if `effort` is stopped.
Walls walls_of(const Pocket& pocket, const Lines& columns, const Lines& rows, Area need,
               Effort& effort);

}  // namespace anchorpack::detail
