// The front door.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "anchorpack/instance.hpp"
#include "anchorpack/options.hpp"
#include "anchorpack/result.hpp"

namespace anchorpack {

/// Where a running solver stands.
struct Progress {
  double seconds = 0;
  std::optional<Decimal> area{};  ///< Of the best packing so far, once there is one.
  Decimal upper_bound{};
  std::function<Result()> best{};  ///< The result if it stopped now. Call it in the observer only.
};

/// Called about twenty times a second, on the thread that called solve().
/// Returning false ends the solve with the best packing so far.
using Observer = std::function<bool(const Progress&)>;

/// The packing of the largest area, or the best found in time with a bound on the optimum.
/// It picks the solver from the instance, and verifies what it returns. Throws OptionError.
Result solve(const Instance& instance, const Options& options = {}, const Observer& observer = {});

/// A cell of the grid that boundary points draw across the box, given by the points whose lines
/// bound it (bottom is the smaller y). A side without a point is the box's own.
struct Cell {
  std::optional<std::size_t> left{}, right{}, bottom{}, top{};
};

/// In O(1): rectangles anchored at the cell's own points that cover the whole box but the cell,
/// if there are such. Throws InputError if the points bound no cell.
std::optional<std::vector<Piece>> packing_around(const Instance& instance, const Cell& cell);

/// The library's version, such as "1.0.0".
std::string_view version();

}  // namespace anchorpack
