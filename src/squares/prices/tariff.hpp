// The bound that prices give, in integers.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "squares/prices/probe.hpp"

namespace anchorpack::detail {

/// A candidate's side passes `at`, and so covers `step` more cells of a probe at once and `slope`
/// more with every unit from there on.
struct Toll {
  Coord at = 0;
  Coord step = 0;
  Index probe = 0;
  int slope = 0;
};

/// Charges each square for the cells of probes that it covers. No cell is paid for twice, so no
/// packing exceeds the price of all probes plus, for each point, its best profit: area less charge.
/// That holds for any prices >= 0. They are rounded to integers first, and the rest is exact.
class Tariff {
 public:
  /// tolls[i] are those of pocket[i], in order of `at`. O(tolls).
  Tariff(const Pocket& pocket, const std::vector<Probe>& probes,
         const std::vector<std::vector<Toll>>& tolls, Effort& effort);

  /// Negative only if the pocket has no packing.
  Area bound() const { return total_ >> shift_; }
  /// The side at which a candidate makes most profit, unless `effort` was stopped.
  Coord best_side(Index candidate) const { return peaks_[candidate].side; }

  /// Takes from `pocket`, a copy of the one priced, sides that are in no packing above `need`.
  void narrow(Pocket& pocket, Area need) const;

 private:
  /// Sides over which the charge is linear, and so the profit convex.
  struct Stretch {
    Coord first = 0;
    Coord last = 0;
    Area charge = 0;  // at `first`
    Area rate = 0;
  };
  struct Peak {
    Area profit = 0;
    Coord side = 0;
    std::size_t end = 0;  // of the candidate's stretches
  };

  void give_up(Area plain);
  std::vector<Area> rates_of(const std::vector<Probe>& probes, Area scale);
  void add_candidate(const Candidate& candidate, const std::vector<Toll>& tolls,
                     const std::vector<Area>& rates);
  Area profit(const Stretch& stretch, Coord side) const;
  Area best_of(const Pocket& pocket, Run run) const;
  Coord first_reaching(const Stretch& stretch, Coord from, Coord to, Area least) const;
  void narrow(Candidate& candidate, std::span<const Stretch> stretches, Area least) const;

  int shift_ = 0;  // Prices and profits have this many binary places.
  Area total_ = 0;
  bool useless_ = false;  // Stopped, or the total was too large to hold: it is the plain bound.
  std::vector<Stretch> stretches_;
  std::vector<Peak> peaks_;
};

}  // namespace anchorpack::detail
