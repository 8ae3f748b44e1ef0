#include "squares/walls/estimate.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "squares/walls/sweep.hpp"

namespace anchorpack::detail {
namespace {

constexpr std::size_t kMaxEstimated = 50'000;
constexpr double kMaxLines = 200'000;
constexpr double kMaxBlocks = 1e6;
constexpr double kMaxCost = 5e9;

/// The blocks that are in some packing above `need`, joined up again where they meet.
Pocket survivors(const Pocket& pocket, const std::vector<Walls::Range>& ranges,
                 const std::vector<Area>& best_with, Area need) {
  Pocket left;
  Index previous = 0;
  for (Index block = 1; block < ranges.size(); ++block) {
    const auto [i, low, high] = ranges[block];
    if (best_with[block] <= need) continue;
    const Coord least = least_side({.low = low, .high = high}, best_with[block] - need);
    if (left.empty() || previous != i || left.back().high + 1 != least) {
      left.push_back(pocket[i]);
      left.back().low = least;
    }
    left.back().high = high;
    previous = i;
  }
  return left;
}

}  // namespace

std::optional<double> cost_of_sweep(const Pocket& pocket, Area error, Effort& effort) {
  if (pocket.size() > kMaxEstimated || !on_outline(pocket)) return {};
  if (error <= Scale(pocket).area(kTieBreak * static_cast<Value>(pocket.size()))) return {};
  if (Lines::count(pocket, true, error) + Lines::count(pocket, false, error) > kMaxLines) return {};
  const std::array<Lines, 2> lines{Lines(pocket, true, error, effort),
                                   Lines(pocket, false, error, effort)};
  double blocks = 0;
  std::array<double, 2> longest{};
  for (const Candidate& candidate : pocket) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const Reach reach = lines[axis].reach(candidate);
      const double far = lines[axis].far_place(reach, reach.high);
      blocks += 0.5 + std::abs(far - lines[axis].far_place(reach, reach.low));
      longest[axis] = std::max(longest[axis], std::abs(far - lines[axis].place(reach.anchor)));
    }
  }
  const auto cost_along = [&](std::size_t axis) {
    const double length = lines[axis].size();
    return std::min(length, 4 * longest[axis]) * (length * lines[1 - axis].size() + 8 * blocks);
  };
  const double cost = std::min(cost_along(0), cost_along(1));
  if (blocks > kMaxBlocks || cost > kMaxCost) return {};
  return cost;
}

std::optional<Estimate> sweep_walls(const Pocket& pocket, Area error, Area need, Effort& effort) {
  const Lines columns(pocket, true, error, effort);
  const Lines rows(pocket, false, error, effort);
  Walls walls = walls_of(pocket, columns, rows, need, effort);
  const std::optional<std::vector<Value>> values = best_values(walls, effort);
  if (!values) return {};
  Estimate estimate;
  std::vector<Area> best_with;
  for (Index block = 0; block < values->size(); ++block) {
    const Value value = (*values)[block];
    best_with.push_back(value < 0 ? -1 : walls.scale.area(value));
    const Walls::Range& range = walls.ranges[block];
    if (block > 0 && value == values->front()) {
      estimate.shares.push_back({range.candidate, range.high, 1});
    }
  }
  estimate.bound = best_with.front();
  estimate.narrowed = [ranges = std::move(walls.ranges), best_with = std::move(best_with)](
                          const Pocket& same, Area above) {
    return survivors(same, ranges, best_with, above);
  };
  return estimate;
}

}  // namespace anchorpack::detail
