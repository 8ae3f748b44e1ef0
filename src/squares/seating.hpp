// A first packing in which every point has a square.
#pragma once

#include "core/monitor.hpp"
#include "squares/board.hpp"

namespace anchorpack::detail {

/// Input: an empty board whose problem wants every point.
/// Squares can shrink, so a packing exists if and only if one does with every side at min_size.
/// Points are seated one by one. When one has no room, ever more of its neighbours are seated anew
/// by the exact search, until that succeeds or they cannot be seated even on an empty board.
/// Returns whether all are seated. If not, `effort` was stopped or the monitor has the proof.
/// Cost: O(n log n) when the squares are small; exponential in the worst case.
bool seat_every_point(Board& board, Monitor& monitor, Effort& effort);

}  // namespace anchorpack::detail
