// The best packing of squares, by trying every corner and every integer side.
#pragma once

#include <optional>

#include "core/problem.hpp"

namespace anchorpack::oracle {

/// The optimum, or nothing if there is no packing. Any points and options; for about eight points
/// in a box of side thirty.
std::optional<detail::Area> exhaustive_squares(const detail::Problem& problem);

}  // namespace anchorpack::oracle
