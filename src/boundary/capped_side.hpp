// What the search for the separating line knows of one side, over a range of caps.
#pragma once

#include <memory>
#include <optional>

#include "boundary/strip.hpp"

namespace anchorpack::detail {

/// The best area of a side rises with the cap on its squares. This bounds it from the solves done
/// so far, and sheds the points that no winning packing can use. It is cheap to copy.
class CappedSide {
 public:
  explicit CappedSide(const Strip& strip);

  /// With the points that are left.
  const Strip& strip() const { return strip_; }

  /// At least the best area under `cap`, in O(1).
  Area bound(Coord cap) const;

  /// The best packing under `cap`. If less than `slack` of its area can be lost before it cannot
  /// win, and that is little, the points are rated too.
  StripPacking solve(Coord cap, Area slack, unsigned threads) const;

  /// What a solve teaches the range of caps that ends at its cap, and the range that starts there.
  void learn_from_above(StripPacking packing);
  void learn_from_below(Coord cap, Area area);

  /// Sheds the points that are in no packing with more than this area.
  void keep_points_that_beat(Area area);

 private:
  struct Points {
    BigVector<Coord> at;
    BigVector<Area> best_using;
  };
  struct Sample {
    Coord cap = 0;
    Area area = 0;
  };

  Strip strip_;
  std::shared_ptr<const Points> rated_;
  Area ceiling_;  // the area under a cap above the range
  Sample below_;  // and under a cap below it
};

}  // namespace anchorpack::detail
