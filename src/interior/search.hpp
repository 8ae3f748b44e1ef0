#pragma once

#include <cstdint>

#include "core/monitor.hpp"
#include "core/problem.hpp"

namespace anchorpack::detail {

/// Input: rectangles, points anywhere, any corner or a fixed one.
void search_rectangles(const Problem& problem, Monitor& monitor, std::uint64_t seed);

}  // namespace anchorpack::detail
