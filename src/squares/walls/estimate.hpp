// Pockets whose points lie on any of their four walls.
#pragma once

#include <optional>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// About how much work sweep_walls() is. Nothing if it cannot be used: an anchor is off the
/// outline, the tables would be too large, or `error` is finer than their values.
std::optional<double> cost_of_sweep(const Pocket& pocket, Area error, Effort& effort);

/// Input: a pocket for which cost_of_sweep() gives a value.
/// Finds the best packing in which squares may overlap between Lines, so that each gains about
/// `error` at most, and the best that has each square. Squares in none above `need` are dropped.
/// Cost: polynomial; cubic in the number of lines, and less the closer `need` is to the outline.
/// Nothing if it runs out of memory or `effort` is stopped.
std::optional<Estimate> sweep_walls(const Pocket& pocket, Area error, Area need, Effort& effort);

}  // namespace anchorpack::detail
