// The methods of Biedl, Biniaz, Maheshwari and Mehrabi as they give them, corrected where
// docs/algorithms.md says. They are oracles and baselines, and share no code with the solvers.
#pragma once

#include <vector>

#include "core/problem.hpp"

namespace anchorpack::oracle {

/// Boundary rectangles in O(n^2): the hole condition, tested on every cell of the grid.
detail::Area best_of_every_cell(const detail::Problem& problem);

/// Squares on the bottom of a rectangle in O(n^2): heaviest disjoint intervals among the candidate
/// squares of section 4.1.
detail::Area quadratic_one_side(std::vector<detail::Coord> x, detail::Coord width,
                                detail::Coord height);

/// The O(n^2) separating lines of section 4.2, for points on the bottom and the top.
std::vector<detail::Coord> separating_lines(const detail::Problem& problem);

/// Squares on the bottom and the top in O(n^4): both sides solved under each of the lines.
detail::Area best_of_lines(const detail::Problem& problem, const std::vector<detail::Coord>& lines);

}  // namespace anchorpack::oracle
