// The anytime search for squares.
#pragma once

#include <cstdint>

#include "core/monitor.hpp"
#include "core/problem.hpp"

namespace anchorpack::detail {

/// Input: squares at any points, on the boundary or not, with any options.
/// Starts from the greedy packing. Then local search and branch and bound take turns of growing
/// length, until the monitor has a proof or says to stop.
/// Guarantee: at any moment the packing is valid and the bound true; both rest on integers alone.
/// Cost: exponential in the worst case, as the problem is NP-hard (Akitaya, Jones, Stalfa and
/// Toth). Source: docs/square-search.md.
void search_squares(const Problem& problem, Monitor& monitor, std::uint64_t seed);

}  // namespace anchorpack::detail
