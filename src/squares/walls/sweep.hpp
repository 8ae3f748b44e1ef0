// The best packing of blocks that stand on the four walls of a rectangle.
#pragma once

#include <optional>
#include <vector>

#include "squares/walls/walls.hpp"

namespace anchorpack::detail {

/// For each block, by its number, the most value of a packing that has it; at zero, of any packing.
/// Values that no squares above the threshold stand behind may come out lower.
///
/// In one of the two directions, every packing is two corner rectangles, then blocks added to one
/// lane at a time, then two corner rectangles; docs/square-search.md has the proof.
/// Cost: O(s^3 + b s^2) for s stops and b blocks, and far less when little may be wasted.
/// Nothing if it would take too much memory or `effort` is stopped.
std::optional<std::vector<Value>> best_values(const Walls& walls, Effort& effort);

}  // namespace anchorpack::detail
