#include "squares/leaf.hpp"

#include <algorithm>
#include <utility>

#include "squares/walls/estimate.hpp"
#include "squares/walls/strip.hpp"

namespace anchorpack::detail {
namespace {

constexpr int kRoundsOfPricing = 6;
/// Pricing goes on while it closes this part of the gap; in a large pocket, less.
constexpr double kProgress = 0.15;
constexpr double kLargePocket = 100;

/// Two facing squares of almost equal size can trade length at almost no loss. To settle that, the
/// sweeps would need every single side, where one price does it. So prices take over when the gap
/// is this small a part of the largest square and a sweep is still expensive.
constexpr int kNearlyClosed = 1024;
constexpr std::size_t kManyRanges = 32;  // for each point
constexpr double kCostlySweep = 2e6;

Area largest_area(const Pocket& pocket) {
  return squared(highest(pocket, {0, static_cast<Index>(pocket.size())}));
}

/// A long step pays only with a good packing to beat, so local search must have had its share.
bool affordable(double cost, const Effort& effort) {
  return cost <= 1e5 + 2 * static_cast<double>(effort.spent());
}

/// Little, unless the candidates lie very deep on top of each other.
double cost_of_prices(const Pocket& pocket) {
  double covered = 0;
  for (const Candidate& c : pocket) covered += static_cast<double>(squared(c.high));
  const double depth = covered / static_cast<double>(outline_of(pocket).area());
  return 4 * depth * depth * static_cast<double>(pocket.size());
}

}  // namespace

std::size_t Leaf::bytes() const {
  return 64 * (pocket_.size() + start_.probes.size() + start_.parts.size());
}

Area Leaf::quick_bound(Effort& effort) const {
  const Area plain = plain_bound(pocket_);
  if (start_.probes.empty()) return plain;
  return std::min(plain, Relaxation(pocket_, start_, effort).tariff().bound());
}

std::vector<Leaf> Leaf::divide(std::vector<Pocket> parts, Effort& effort) const {
  std::vector<WarmStart> starts = distribute(start_, parts, effort);
  std::vector<Leaf> leaves;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    Leaf& leaf = leaves.emplace_back(std::move(parts[k]));
    leaf.start_ = std::move(starts[k]);
    if (error_ > 0) leaf.error_ = error_;
  }
  return leaves;
}

std::array<Leaf, 2> Leaf::cases(const Candidate& choice) const {
  std::array<Leaf, 2> leaves{*this, *this};
  for (std::size_t i = 0; i < pocket_.size(); ++i) {
    if (pocket_[i].point != choice.point) continue;
    Candidate& taken = leaves[0].pocket_[i];
    Candidate& refused = leaves[1].pocket_[i];
    const bool chosen = taken.quadrant == choice.quadrant && taken.high <= choice.high;
    taken.required = true;
    taken.low = chosen ? std::max(taken.low, choice.low) : taken.high + 1;
    if (chosen) refused.high = std::min(refused.high, choice.low - 1);
  }
  for (Leaf& leaf : leaves) leaf.priced_.reset();
  return leaves;
}

void Leaf::relax(Area need, Effort& effort) {
  stalled_ = false;
  if (error_ > 0) relax_as_strip(need, effort);
  if (estimate_ || effort.stopped()) return;
  // The sweep of the walls lives on discarding what wastes room. In a loose packing prices do
  // better.
  if (error_ > 0 && need > outline_of(pocket_).area() / 4 * 3) {
    error_ = std::min(error_, largest_area(pocket_) / 8 + 1);
    if (const auto cost = cost_of_sweep(pocket_, error_, effort)) {
      if (affordable(*cost, effort)) relax_by_walls(need, *cost, effort);
      return;
    }
  }
  join_ranges(pocket_);
  if (affordable(cost_of_prices(pocket_), effort)) relax_by_prices(need, effort);
}

void Leaf::apply_estimate(Area need) {
  pocket_ = estimate_->narrowed(pocket_, need);
  estimate_.reset();
}

bool Leaf::nearly_closed(Area need) const {
  return estimate_->bound - need < largest_area(pocket_) / kNearlyClosed;
}

void Leaf::relax_as_strip(Area need, Effort& effort) {
  estimate_ = sweep_strip(pocket_, effort);
  const bool crowded = pocket_.size() > kManyRanges * runs_of(pocket_).size();
  if (estimate_ && crowded && nearly_closed(need)) error_ = 0;
}

void Leaf::relax_by_walls(Area need, double cost, Effort& effort) {
  estimate_ = sweep_walls(pocket_, error_, need, effort);
  if (!estimate_ || (cost > kCostlySweep && nearly_closed(need))) {
    error_ = 0;
    return;
  }
  // Finer lines cannot close a gap that the present ones do not explain.
  const auto squares = static_cast<Area>(estimate_->shares.size());
  stalled_ = (estimate_->bound - need) / (4 * squares + 4) > error_;
  if (!stalled_) error_ = error_ * 2 / 5;
}

void Leaf::relax_by_prices(Area need, Effort& effort) {
  Relaxation relaxation(pocket_, start_, effort);
  Tariff tariff = relaxation.tariff();
  Area bound = tariff.bound();
  const Area last = priced_.value_or(bound);
  for (int round = 0; round < kRoundsOfPricing && bound > need && !effort.stopped(); ++round) {
    relaxation.improve(tariff);
    tariff = relaxation.tariff();
    bound = std::min(bound, tariff.bound());
  }
  priced_ = bound;
  const double patience = std::max(static_cast<double>(pocket_.size()) / kLargePocket, 1.0);
  stalled_ =
      patience * static_cast<double>(last - bound) <= kProgress * static_cast<double>(last - need);
  estimate_ = {.bound = bound};
  if (effort.stopped()) return;
  start_ = relaxation.warm_start();
  estimate_->shares = relaxation.shares();
  estimate_->narrowed = [tariff = std::move(tariff)](Pocket pocket, Area above) {
    tariff.narrow(pocket, above);
    return pocket;
  };
}

}  // namespace anchorpack::detail
