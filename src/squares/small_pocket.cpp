#include "squares/small_pocket.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace anchorpack::detail {

bool is_small(const Pocket& pocket) {
  return std::all_of(pocket.begin(), pocket.end(), [&](const Candidate& c) {
    return c.point == pocket.front().point || c.point == pocket.back().point;
  });
}

std::optional<Packing> solve_small(Pocket pocket) {
  join_ranges(pocket);
  std::optional<Packing> best;
  const auto consider = [&](std::vector<Square> squares) {
    Area area = 0;
    for (const Square& square : squares) area += squared(square.side);
    if (!best || area > best->area) best = {std::move(squares), area};
  };
  for (const Candidate& first : pocket) {
    bool may_be_alone = true;
    for (const Candidate& second : pocket) {
      if (second.point == first.point) continue;
      may_be_alone = !second.required;
      const Coord side = std::min(first.high, first.quadrant.room_before(second.smallest()));
      if (side < first.low) continue;
      const Coord rest = second.quadrant.room_before(first.quadrant.square(side));
      consider({first.with_side(side), second.with_side(std::min(second.high, rest))});
    }
    if (may_be_alone) consider({first.with_side(first.high)});
  }
  return best;
}

}  // namespace anchorpack::detail
