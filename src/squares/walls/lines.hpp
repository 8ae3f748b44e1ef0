// The lines at which the sweep looks for overlaps.
#pragma once

#include <vector>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// One coordinate of a candidate: it reaches `low` to `high` from `anchor`, forwards or backwards.
struct Reach {
  Coord anchor = 0;
  Coord low = 0;
  Coord high = 0;
  bool backwards = false;
};

/// Some columns, or some rows, one unit wide. The gaps between them, numbered from zero, are the
/// places. Squares that share a column and a row overlap; others are taken not to.
class Lines {
 public:
  /// Every square of the pocket covers a line. Overlap with an edge that goes through an anchor is
  /// always seen, and a square gains about `error` in area, at most, before it meets another line.
  Lines(const Pocket& pocket, bool along_x, Area error, Effort& effort);

  /// At least as many as the constructor goes through, in O(candidates log candidates).
  static double count(const Pocket& pocket, bool along_x, Area error);

  Index size() const { return static_cast<Index>(lines_.size()); }
  /// The lower edge of a line.
  Coord operator[](Index line) const { return lines_[line]; }
  Reach reach(const Candidate& candidate) const;

  Index place(Coord edge) const;
  /// The place of the far edge of a square.
  Index far_place(const Reach& reach, Coord side) const {
    return place(reach.backwards ? reach.anchor - side : reach.anchor + side);
  }
  /// The largest side whose far edge is in `place`.
  Coord last_side(const Reach& reach, Index place) const;

  /// The length of the outline that is left after `passed` lines, from either end.
  Coord beyond(Index passed, bool backwards) const;
  /// How many lines lie within `length` of either end.
  Index count_within(Area length, bool backwards) const;

 private:
  void drop_redundant(const Pocket& pocket);

  bool along_x_;
  Coord first_edge_ = 0;
  Coord last_edge_ = 0;
  std::vector<Coord> lines_;
};

}  // namespace anchorpack::detail
