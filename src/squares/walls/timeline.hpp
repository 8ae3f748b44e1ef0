// A strip as a sequence of events.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// The smallest squares of a pocket's candidates, in the order in which a line meets them as it
/// moves along two opposite walls, the lanes.
struct Timeline {
  /// A candidate's smallest square. It holds a slot of its lane, from one up, while it is under the
  /// line.
  struct Footprint {
    Coord begin = 0;
    Coord end = 0;
    Index slot = 0;
    Index lane = 0;
  };
  /// `require`: the lane must now be in a square of the candidate's point.
  enum class Action : std::uint8_t { begin, end, require };
  struct Event {
    Index candidate = 0;
    Action action = Action::begin;
  };

  Coord width = 0;  ///< From one lane to the other.
  std::vector<Footprint> footprints;
  std::vector<Event> events;
  std::array<Index, 2> slots{1, 1};

  /// Whether squares of different lanes leave each other room.
  bool apart(const Footprint& a, const Footprint& b) const {
    return (a.end - a.begin) + (b.end - b.begin) <= width || a.end <= b.begin || b.end <= a.begin;
  }
};

/// Nothing unless every anchor lies on one of two opposite sides of the outline.
std::optional<Timeline> timeline_of(const Pocket& pocket);

}  // namespace anchorpack::detail
