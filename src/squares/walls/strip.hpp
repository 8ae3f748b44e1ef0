// Pockets whose points lie on two opposite walls.
#pragma once

#include <optional>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// Input: a pocket with every anchor on one of two opposite sides of its outline.
/// Lets each candidate take the room of its smallest square and count as its largest. One sweep
/// along the strip and back finds the best such packing, and the best that has each candidate.
/// Narrowing drops the hopeless candidates and cuts those near the best in two.
/// Guarantee: repeated, it ends with shares that grow into an optimal packing.
/// Cost: O(m k), for m candidates of which at most k span one cross-section.
/// Nothing if the pocket is not a strip or is too crowded, or if `effort` is stopped.
std::optional<Estimate> sweep_strip(const Pocket& pocket, Effort& effort);

}  // namespace anchorpack::detail
