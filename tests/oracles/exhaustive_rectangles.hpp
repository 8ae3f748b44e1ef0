#pragma once

#include "core/problem.hpp"

namespace anchorpack::oracle {

/// The largest area of a packing of rectangles, for points anywhere and any `corner`, by a search
/// through the independent sets of rectangles on the grid through all points. Good for about seven
/// points, or ten with a fixed corner.
detail::Area exhaustive_rectangles(const detail::Problem& problem);

}  // namespace anchorpack::oracle
