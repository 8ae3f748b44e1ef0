// The published constructions for rectangles, straight from their definitions, in O(n^5) or so.
#pragma once

#include "core/problem.hpp"

namespace anchorpack::oracle {

/// The area that greedy packing reaches. Ties go to the point that is earlier in the input, or with
/// a fixed corner farther from that corner in x; then to the earlier corner; then to the narrower
/// piece.
detail::Area plain_greedy_rectangles(const detail::Problem& problem);

/// The area that tile packing reaches, for a fixed corner.
detail::Area plain_tile_rectangles(const detail::Problem& problem);

}  // namespace anchorpack::oracle
