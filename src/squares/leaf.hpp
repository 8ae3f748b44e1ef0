// A pocket with the relaxation that suits it.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "squares/prices/relaxation.hpp"

namespace anchorpack::detail {

/// Estimates a pocket ever more closely: by sweep_strip() if its points lie on two opposite walls,
/// by sweep_walls() if they lie on any, and otherwise, or where those give out, by prices.
class Leaf {
 public:
  Leaf() = default;
  explicit Leaf(Pocket pocket) : pocket_(std::move(pocket)) {}

  const Pocket& pocket() const { return pocket_; }
  /// An estimate of the memory held, the same on every platform.
  std::size_t bytes() const;
  /// A bound that takes no search.
  Area quick_bound(Effort& effort) const;

  /// False if the pocket turns out to have no packing.
  bool simplify(Effort& effort) { return detail::simplify(pocket_, effort); }
  /// A leaf for each of the `parts` of the pocket.
  std::vector<Leaf> divide(std::vector<Pocket> parts, Effort& effort) const;
  /// The leaves that take one of the squares of `choice`, and that take none of them.
  std::array<Leaf, 2> cases(const Candidate& choice) const;

  /// Makes the next estimate, unless `effort` is stopped or has not yet been spent in a measure
  /// that would justify the cost.
  void relax(Area need, Effort& effort);
  /// The estimate that waits to be applied.
  const std::optional<Estimate>& estimate() const { return estimate_; }
  /// Whether another estimate would gain little, so that it is time to branch.
  bool stalled() const { return stalled_; }
  void apply_estimate(Area need);

 private:
  bool nearly_closed(Area need) const;
  void relax_as_strip(Area need, Effort& effort);
  void relax_by_walls(Area need, double cost, Effort& effort);
  void relax_by_prices(Area need, Effort& effort);

  Pocket pocket_;
  std::optional<Estimate> estimate_;
  bool stalled_ = false;
  Area error_ = squared(kMaxCoord);  // For the next sweep of the walls; zero rules sweeps out.
  WarmStart start_;
  std::optional<Area> priced_;  // The last bound from prices.
};

}  // namespace anchorpack::detail
