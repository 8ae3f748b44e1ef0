// The heights at which the line between two opposite sides' squares may have to lie.
#pragma once

#include <optional>

#include "boundary/strip.hpp"

namespace anchorpack::detail {

/// Between two critical caps, each way to arrange a strip's squares has an area that is convex in
/// the cap. The critical caps are the strip's own cap and min_size, and d, d / 2 and d - min_size
/// for each distance d among its points and ends: among neighbours only, with every_point.
///
/// Returns one strictly between `low` and `high`, if there is any: one from the middle half if
/// there is such, else that nearest the middle. O(n), and far less where they are many.
std::optional<Coord> critical_cap_between(const Strip& strip, Coord low, Coord high);

}  // namespace anchorpack::detail
