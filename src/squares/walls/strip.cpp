#include "squares/walls/strip.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "squares/walls/timeline.hpp"

namespace anchorpack::detail {
namespace {

constexpr std::size_t kMaxCandidates = 100'000;
constexpr Index kMaxStates = 1U << 22U;
constexpr std::size_t kMaxChanges = std::size_t{1} << 23U;
/// Sums stop at this many times the plain bound, far above any packing, and so cannot overflow.
constexpr int kHeadroom = 8;

/// Drops what is in no packing above `need`, and halves a candidate if its own range of areas is
/// about as large as what it lacks to be in the best packing.
Pocket refined(const Pocket& pocket, Area best, const std::vector<Area>& best_with, Area need) {
  Pocket finer;
  for (Index i = 0; i < pocket.size(); ++i) {
    if (best_with[i] <= need) continue;
    Candidate c = pocket[i];
    c.low = least_side(c, best_with[i] - need);
    if (c.low < c.high && best - best_with[i] < 3 * (squared(c.high) - squared(c.low)) / 2) {
      finer.push_back(c);
      finer.back().high = (c.low + c.high) / 2;
      c.low = finer.back().high + 1;
    }
    finer.push_back(c);
  }
  return finer;
}

/// A state is the slot that each lane has under the line, zero for none. Going forth it holds the
/// best area of the squares begun so far; going back, of those still to begin. Negative is dead.
template <class Sum>
class StripSweep {
 public:
  StripSweep(const Pocket& pocket, const Timeline& timeline, Effort& effort)
      : pocket_(pocket),
        timeline_(timeline),
        effort_(effort),
        most_(static_cast<Sum>(kHeadroom * plain_bound(pocket))),
        stride_{timeline.slots[1], 1},
        states_(timeline.slots[0] * timeline.slots[1]),
        position_(pocket.size()),
        alone_{std::vector<Sum>(timeline.slots[0]), std::vector<Sum>(timeline.slots[1])},
        best_with_(pocket.size()) {}

  std::optional<Estimate> run() {
    const auto count = static_cast<Index>(timeline_.events.size());
    for (time_ = 0; time_ < count; ++time_) {
      if (effort_.stopped() || changes_.size() > kMaxChanges) return {};
      step_forth(timeline_.events[time_]);
    }
    const Sum best = alone_[0][0] = alone_[1][0] = std::exchange(states_[0], 0);
    for (time_ = count; time_-- > 0;) {
      if (effort_.stopped()) return {};
      step_back(timeline_.events[time_]);
    }
    std::sort(shares_.begin(), shares_.end(),
              [](const Share& a, const Share& b) { return a.candidate < b.candidate; });
    auto narrowed = [best, best_with = std::move(best_with_)](const Pocket& same, Area need) {
      return refined(same, best, best_with, need);
    };
    return Estimate{best, std::move(shares_), std::move(narrowed)};
  }

 private:
  using Action = Timeline::Action;
  using Footprint = Timeline::Footprint;

  /// The area that a state with only this slot of this lane had until `time`.
  struct Change {
    Sum area = 0;
    Index time = 0;
    Index slot : 31;
    Index lane : 1;
  };

  Sum& state(Index lane, Index own, Index other) {
    return states_[own * stride_[lane] + other * stride_[1 - lane]];
  }
  Sum gain(Index candidate) const { return static_cast<Sum>(squared(pocket_[candidate].high)); }

  void enter(Index candidate) {
    const Footprint& own = timeline_.footprints[candidate];
    position_[candidate] = static_cast<Index>(busy_[own.lane].size());
    busy_[own.lane].push_back(own);
    owners_[own.lane].push_back(candidate);
  }

  void leave(Index candidate) {
    const Index lane = timeline_.footprints[candidate].lane;
    const Index position = position_[owners_[lane].back()] = position_[candidate];
    busy_[lane][position] = busy_[lane].back();
    owners_[lane][position] = owners_[lane].back();
    busy_[lane].pop_back();
    owners_[lane].pop_back();
  }

  /// The way back needs the states with an empty lane as they were. They seldom change.
  void remember(Index lane, Index own, Index other) {
    if (own != 0 && other != 0) return;
    constexpr Index kSlotBits = std::numeric_limits<Index>::max() / 2;
    const Index holder = own == 0 ? 1 - lane : lane;
    changes_.push_back({state(lane, own, other), time_, (own + other) & kSlotBits, holder & 1U});
  }

  void require(Index candidate, bool forth) {
    const Index lane = timeline_.footprints[candidate].lane;
    for (Index k = 0; k < busy_[lane].size(); ++k) {
      if (k > 0 && pocket_[owners_[lane][k]].point == pocket_[candidate].point) continue;
      for (const Footprint& other : busy_[1 - lane]) {
        if (forth) remember(lane, busy_[lane][k].slot, other.slot);
        state(lane, busy_[lane][k].slot, other.slot) = -1;
      }
      effort_.spend(busy_[1 - lane].size());
    }
  }

  void step_forth(Timeline::Event event) {
    const Footprint own = timeline_.footprints[event.candidate];
    const std::vector<Footprint>& others = busy_[1 - own.lane];
    effort_.spend(16 + others.size() / 2);
    if (event.action == Action::require) return require(event.candidate, true);
    if (event.action == Action::begin) {
      enter(event.candidate);
      const Sum area = gain(event.candidate);
      for (const Footprint& other : others) {
        const Sum before = state(own.lane, 0, other.slot);
        const bool alive = before >= 0 && timeline_.apart(own, other);
        state(own.lane, own.slot, other.slot) = alive ? std::min(before + area, most_) : -1;
      }
      return;
    }
    remember(own.lane, own.slot, 0);
    for (const Footprint& other : others) {
      const Sum with = state(own.lane, own.slot, other.slot);
      if (with <= state(own.lane, 0, other.slot)) continue;
      remember(own.lane, 0, other.slot);
      state(own.lane, 0, other.slot) = with;
    }
    leave(event.candidate);
  }

  /// Takes alone_ back to just before the event, and follows the best packing.
  void undo(Timeline::Event event) {
    const Footprint& own = timeline_.footprints[event.candidate];
    for (; !changes_.empty() && changes_.back().time == time_; changes_.pop_back()) {
      const Change change = changes_.back();
      alone_[change.lane][change.slot] = change.area;
      if (change.slot == 0) alone_[own.lane][0] = change.area;
      const bool improved = event.action == Action::end && change.lane != own.lane;
      if (improved && path_[own.lane] == 0 && path_[change.lane] == change.slot) {
        path_[own.lane] = own.slot;
        shares_.push_back({event.candidate, pocket_[event.candidate].low, 1});
      }
    }
    if (event.action == Action::begin && path_[own.lane] == own.slot) path_[own.lane] = 0;
  }

  void step_back(Timeline::Event event) {
    const Footprint own = timeline_.footprints[event.candidate];
    const std::vector<Footprint>& others = busy_[1 - own.lane];
    effort_.spend(16 + others.size() / 2);
    undo(event);
    if (event.action == Action::require) return require(event.candidate, false);
    if (event.action == Action::end) {
      enter(event.candidate);
      for (const Footprint& other : others) {
        state(own.lane, own.slot, other.slot) = state(own.lane, 0, other.slot);
      }
      return;
    }
    const Sum area = gain(event.candidate);
    Sum best = -1;
    for (const Footprint& other : others) {
      const Sum after = state(own.lane, own.slot, other.slot);
      if (after < 0 || !timeline_.apart(own, other)) continue;
      Sum& without = state(own.lane, 0, other.slot);
      without = std::max(without, std::min(area + after, most_));
      const Sum before = alone_[1 - own.lane][other.slot];
      if (before >= 0) best = std::max(best, before + area + after);
    }
    best_with_[event.candidate] = best;
    leave(event.candidate);
  }

  const Pocket& pocket_;
  const Timeline& timeline_;
  Effort& effort_;
  Sum most_;
  Index time_ = 0;
  std::array<Index, 2> stride_;
  std::vector<Sum> states_;

  // What each lane has under the line, after an entry for none, and whose it is.
  std::array<std::vector<Footprint>, 2> busy_{{{Footprint{}}, {Footprint{}}}};
  std::array<std::vector<Index>, 2> owners_{{{0}, {0}}};
  std::vector<Index> position_;  // Of each candidate in these.

  std::vector<Change> changes_;
  std::array<std::vector<Sum>, 2> alone_;  // The forth states with only one slot of a lane.
  std::array<Index, 2> path_{};            // The state of the best packing.
  std::vector<Share> shares_;
  std::vector<Area> best_with_;
};

}  // namespace

std::optional<Estimate> sweep_strip(const Pocket& pocket, Effort& effort) {
  if (pocket.size() > kMaxCandidates) return {};
  const std::optional<Timeline> timeline = timeline_of(pocket);
  if (!timeline || timeline->slots[0] > kMaxStates / timeline->slots[1]) return {};
  if (plain_bound(pocket) * kHeadroom < std::numeric_limits<std::int64_t>::max() / 4) {
    return StripSweep<std::int64_t>(pocket, *timeline, effort).run();
  }
  return StripSweep<Area>(pocket, *timeline, effort).run();
}

}  // namespace anchorpack::detail
