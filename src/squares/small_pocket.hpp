// Pockets that need no search.
#pragma once

#include <optional>

#include "squares/rounding.hpp"

namespace anchorpack::detail {

/// Whether the pocket has one or two points.
bool is_small(const Pocket& pocket);

/// The best packing of a small pocket, if it has any. Area is convex in the sides, so of two
/// squares one is as large as it can be while the other exists at all.
std::optional<Packing> solve_small(Pocket pocket);

}  // namespace anchorpack::detail
