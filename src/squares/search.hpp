// The anytime search for squares.
#pragma once

#include <cstdint>

#include "core/monitor.hpp"
#include "core/problem.hpp"

namespace anchorpack::detail {

/// Input: squares at any points, with any options.
void search_squares(const Problem& problem, Monitor& monitor, std::uint64_t seed);

}  // namespace anchorpack::detail
