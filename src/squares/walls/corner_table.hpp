// Packings of the rectangles that share a corner with the outline.
#pragma once

#include <cstddef>
#include <vector>

#include "squares/walls/walls.hpp"

namespace anchorpack::detail {

/// For two walls that start at one corner, and a stop on each: the best packing of their blocks in
/// the rectangle up to these stops. The last block of one wall can always be cut off by a straight
/// line, so each entry follows from smaller ones. O(blocks x stops).
class CornerTable {
 public:
  /// For the stops of `lane` up to the place `last_place`.
  CornerTable(const Walls& walls, const Wall& lane, const Wall& start, Index last_place,
              Effort& effort);

  /// Negative if the rectangle wastes too much.
  Value inside(Index lane_stop, Index start_stop) const {
    return inside_[at(lane_stop, start_stop)];
  }
  /// The stops of `start` at which inside() is not negative.
  const std::vector<Index>& alive(Index lane_stop) const { return alive_[lane_stop]; }
  Index rows() const { return static_cast<Index>(alive_.size()); }

  /// Takes note that the rest of the pocket can add `rest` to this rectangle.
  void complete(Index lane_stop, Index start_stop, Value rest) {
    raise_to(outside_[at(lane_stop, start_stop)], rest);
  }
  /// Raises best_with[block] to the best completed packing that has the block in this corner.
  void credit(std::vector<Value>& best_with, Effort& effort);

 private:
  std::size_t at(Index i, Index j) const { return std::size_t{i} * start_.stops() + j; }

  /// Calls visit(block, entry before it) for each block that can be the last.
  template <class Visit>
  void for_each_last(Index i, Index j, Effort& effort, const Visit& visit) const;

  const Walls& walls_;
  const Wall& lane_;
  const Wall& start_;
  std::vector<std::vector<Index>> alive_;
  std::vector<Value> inside_;
  std::vector<Value> outside_;
};

}  // namespace anchorpack::detail
