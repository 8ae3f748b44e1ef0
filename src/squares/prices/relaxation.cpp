#include "squares/prices/relaxation.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace anchorpack::detail {
namespace {

/// Few sweeps and small steps keep the prices near those at which the shares were chosen.
constexpr int kSweeps = 5;
/// A row's stiffness, as a part of the area that is at stake in it.
constexpr double kPointStiffness = 0.06;
constexpr double kProbeStiffness = 0.02;
/// What a share that is not taken still weighs in an average.
constexpr double kLeastWeight = 0.01;
/// Bounds the memory. Probes beyond it are left out, which only weakens the bound.
constexpr std::size_t kMaxCrossings = 4'000'000;

double real(Area number) { return static_cast<double>(number); }
double real(Coord number) { return static_cast<double>(number); }

class Mean {
 public:
  void add(double value, double weight) {
    sum_ += weight * value;
    weight_ += weight;
  }
  bool empty() const { return weight_ == 0; }
  double value() const { return empty() ? 0 : sum_ / weight_; }

 private:
  double sum_ = 0;
  double weight_ = 0;
};

/// The area that a point is sure of, and the area that is still at stake.
std::pair<Area, double> stakes_of(const Pocket& pocket, Run run) {
  Coord low = pocket[run.begin].required ? kMaxCoord : 0;
  for (Index i = run.begin; i < run.end; ++i) low = std::min(low, pocket[i].low);
  const Area stake = squared(highest(pocket, run)) - squared(low) + 1;
  return {squared(low), real(can_turn(pocket, run) ? std::max(stake, squared(low)) : stake)};
}

}  // namespace

std::vector<WarmStart> distribute(const WarmStart& start, const std::vector<Pocket>& pockets,
                                  Effort& effort) {
  std::vector<WarmStart> starts(pockets.size());
  if (start.parts.empty()) return starts;
  Pocket all;
  std::vector<Index> home;
  for (Index k = 0; k < pockets.size(); ++k) {
    all.insert(all.end(), pockets[k].begin(), pockets[k].end());
    home.resize(all.size(), k);
  }
  const RectTree tree = tree_of(all, effort);
  for (const Probe& probe : start.probes) {
    if (effort.stopped()) break;
    tree.for_each(probe.cells, [&](Index i) {
      std::vector<Probe>& probes = starts[home[i]].probes;
      if (probes.empty() || !probes.back().same_as(probe)) probes.push_back(probe);
    });
  }
  for (const WarmStart::Part& part : start.parts) {
    if (effort.stopped()) break;
    std::optional<Index> found;
    tree.for_each(part.square.quadrant.square(1), [&](Index i) {
      if (all[i].point == part.square.point) found = home[i];
    });
    if (found) starts[*found].parts.push_back(part);
  }
  return starts;
}

Relaxation::Relaxation(const Pocket& pocket, const WarmStart& start, Effort& effort)
    : pocket_(pocket), effort_(effort), tree_(tree_of(pocket, effort)), tolls_(pocket.size()) {
  for (const Probe& probe : start.probes) add_probe(probe);
  for (const WarmStart::Part& part : start.parts) {
    effort.spend(8);
    if (effort.stopped()) return;
    if (const auto i = find_candidate(pocket, part.square)) {
      const Coord side = std::clamp(part.square.high, pocket[*i].low, pocket[*i].high);
      shares_.push_back({*i, side, part.amount});
    }
  }
  merge_shares();
}

void Relaxation::improve(const Tariff& tariff) {
  for (const Probe& probe : overloaded_probes(pocket_, shares_, effort_)) add_probe(probe);
  if (effort_.stopped()) return;
  std::erase_if(shares_, [](const Share& share) { return share.amount == 0; });
  for (Index i = 0; i < pocket_.size(); ++i) shares_.push_back({i, tariff.best_side(i), 0});
  merge_shares();
  PackingProgramme lp = programme();
  if (effort_.stopped()) return;
  approach_optimum(lp, kSweeps, effort_);
  for (Index i = 0; i < probes_.size(); ++i) probes_[i].price = lp.rows[i].price;
  for (Index j = 0; j < shares_.size(); ++j) shares_[j].amount = lp.columns[j].amount;
}

WarmStart Relaxation::warm_start() const {
  WarmStart start;
  for (const Probe& probe : probes_) {
    if (probe.price > 0) start.probes.push_back(probe);
  }
  for (const Share& share : shares_) {
    if (share.amount == 0) continue;
    start.parts.push_back({pocket_[share.candidate], share.amount});
    start.parts.back().square.high = share.side;
  }
  return start;
}

/// Unless it is known, or only one point can cover it.
void Relaxation::add_probe(const Probe& probe) {
  if (crossings_ > kMaxCrossings || effort_.stopped()) return;
  touched_.clear();
  bool contested = false;
  tree_.for_each(probe.cells, [&](Index i) {
    if (crossing_of(pocket_[i], probe).start >= pocket_[i].high) return;
    touched_.push_back(i);
    contested = contested || pocket_[i].point != pocket_[touched_.front()].point;
  });
  if (!contested) return;
  for (const Toll& toll : tolls_[touched_.front()]) {
    if (probes_[toll.probe].same_as(probe)) return;
  }
  probes_.push_back(probe);
  for (const Index i : touched_) add_tolls(i, static_cast<Index>(probes_.size() - 1));
  crossings_ += touched_.size();
}

void Relaxation::add_tolls(Index candidate, Index probe) {
  std::vector<Toll>& tolls = tolls_[candidate];
  const auto insert = [&](const Toll& toll) {
    if (tolls.empty()) tolls.reserve(16);
    tolls.push_back(toll);
    auto slot = tolls.end() - 1;
    for (; slot != tolls.begin() && (slot - 1)->at > toll.at; --slot) *slot = *(slot - 1);
    *slot = toll;
    effort_.spend(4 + tolls.size() / 8);
  };
  const Crossing crossing = crossing_of(pocket_[candidate], probes_[probe]);
  const Coord step = crossing.covered(crossing.start + 1);
  if (crossing.to <= crossing.start + 1) return insert({crossing.start, step, probe, 0});
  insert({crossing.start, step - 1, probe, 1});
  if (crossing.to < pocket_[candidate].high) insert({crossing.to, 0, probe, -1});
}

void Relaxation::merge_shares() {
  std::stable_sort(shares_.begin(), shares_.end(), [](const Share& a, const Share& b) {
    return std::tie(a.candidate, a.side) < std::tie(b.candidate, b.side);
  });
  std::size_t kept = 0;
  for (const Share& share : shares_) {
    if (kept > 0 && shares_[kept - 1].candidate == share.candidate &&
        shares_[kept - 1].side == share.side) {
      shares_[kept - 1].amount += share.amount;
    } else {
      shares_[kept++] = share;
    }
  }
  shares_.resize(kept);
  effort_.spend(4 * kept);
}

/// A row for each probe and then for each point, and a column for each share. A point's price
/// starts at the mean profit of its shares; a probe is as stiff as the harmonic mean of what is at
/// stake.
PackingProgramme Relaxation::programme() const {
  PackingProgramme lp;
  lp.rows.resize(probes_.size());
  std::vector<Mean> softness(probes_.size());
  auto share = shares_.begin();
  for (const Run run : runs_of(pocket_)) {
    if (effort_.stopped()) return lp;
    const auto [sure, stake] = stakes_of(pocket_, run);
    Mean rent;
    for (; share != shares_.end() && share->candidate < run.end; ++share) {
      const double value = real(squared(share->side) - sure);
      const double side = real(share->side);
      double profit = value;
      lp.entries.push_back({static_cast<Index>(lp.rows.size()), 1});
      for (const Toll& toll : tolls_[share->candidate]) {
        if (toll.at >= share->side) break;
        if (toll.slope < 0) continue;
        const Probe& probe = probes_[toll.probe];
        const double length = real(probe.length());
        const Coord covered = crossing_of(pocket_[share->candidate], probe).covered(share->side);
        lp.entries.push_back({toll.probe, real(covered) / length});
        profit -= lp.entries.back().weight * probe.price;
        const double worth = side * (toll.slope == 0 ? side : std::min(side, 4 * length));
        softness[toll.probe].add(1 / std::min(stake, worth), share->amount + kLeastWeight);
      }
      effort_.spend(2 * tolls_[share->candidate].size());
      lp.columns.push_back({value, share->amount, lp.entries.size()});
      rent.add(profit, share->amount + kLeastWeight * kLeastWeight);
    }
    const bool required = pocket_[run.begin].required;
    const double price = required ? rent.value() : std::max(rent.value(), 0.0);
    lp.rows.push_back({price, kPointStiffness * stake, required});
  }
  for (Index i = 0; i < probes_.size(); ++i) {
    if (!softness[i].empty())
      lp.rows[i] = {probes_[i].price, kProbeStiffness / softness[i].value()};
  }
  return lp;
}

}  // namespace anchorpack::detail
