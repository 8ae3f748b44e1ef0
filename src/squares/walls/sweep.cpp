#include "squares/walls/sweep.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "squares/walls/corner_table.hpp"
#include "squares/walls/fronts.hpp"

namespace anchorpack::detail {
namespace {

constexpr Index kMaxLabels = 16'000'000;
constexpr std::uint64_t kMaxPairs = 8'000'000;

/// A direction of sweeping: along two walls, from a third to the fourth.
struct Heading {
  std::array<Side, 2> lanes;
  std::array<Side, 2> ends;

  Index longest(const Walls& walls) const {
    return std::max(walls.wall(lanes[0]).longest, walls.wall(lanes[1]).longest);
  }

  /// How far one lane ever has to lead.
  Index band(const Walls& walls) const {
    const Index highest = std::max(walls.wall(ends[0]).highest, walls.wall(ends[1]).highest);
    return std::max<Index>(longest(walls) + highest, 1);
  }

  /// Whether every packing has a front between the blocks of the two ends.
  bool suffices(const Walls& walls) const {
    const Index first = walls.wall(ends[0]).highest;
    const Index last = walls.wall(ends[1]).highest;
    return first == 0 || last == 0 || first + longest(walls) + last <= walls.wall(lanes[0]).lines();
  }

  Fronts no_labels(const Walls& walls, bool backwards) const {
    return {walls.wall(lanes[0], backwards), walls.wall(lanes[1], backwards), band(walls)};
  }

  std::uint64_t cost(const Walls& walls) const {
    return no_labels(walls, false).pairs() * walls.wall(ends[0]).stops();
  }
};

std::vector<Heading> headings_for(const Walls& walls) {
  constexpr Heading kAlongX{{Side::bottom, Side::top}, {Side::left, Side::right}};
  constexpr Heading kAlongY{{Side::left, Side::right}, {Side::bottom, Side::top}};
  const bool x = kAlongX.suffices(walls);
  const bool y = kAlongY.suffices(walls);
  if (!x && !y) return {kAlongX, kAlongY};
  return {x && (!y || kAlongX.cost(walls) <= kAlongY.cost(walls)) ? kAlongX : kAlongY};
}

/// Finds the best value behind every front. A label is dropped if what lies ahead cannot lift it to
/// the threshold: at first judged by area, and then, exactly, by a pass from the other end.
class Sweep {
 public:
  Sweep(const Walls& walls, const Heading& heading, bool backwards, std::vector<Value>& best_with,
        Effort& effort)
      : walls_(walls),
        blank_(heading.no_labels(walls, backwards)),
        lanes_{&walls.wall(heading.lanes[0], backwards), &walls.wall(heading.lanes[1], backwards)},
        start_{&walls.wall(heading.ends[backwards ? 1 : 0], false),
               &walls.wall(heading.ends[backwards ? 1 : 0], true)},
        corners_{CornerTable(walls, *lanes_[0], *start_[0], heading.band(walls), effort),
                 CornerTable(walls, *lanes_[1], *start_[1], heading.band(walls), effort)},
        best_with_(best_with),
        effort_(effort),
        full_(start_[0]->lines()),
        behind_(full_ + 1, kNoValue),
        ahead_(full_ + 1) {}

  /// Given the `opposite` pass, it also raises best_with for the blocks that it places.
  std::optional<Fronts> run(const std::optional<Fronts>& opposite) {
    Fronts fronts = blank_;
    guided_ = opposite.has_value();
    for (Index i = 0; i < lanes_[0]->stops(); ++i) {
      for (Index j = fronts.partners(i).begin; j < fronts.partners(i).end; ++j) {
        effort_.spend(1);
        if (effort_.stopped() || fronts.size() > kMaxLabels) return {};
        stops_ = {i, j};
        places_ = {lanes_[0]->place[i], lanes_[1]->place[j]};
        if (!guided_ || look_ahead(*opposite)) {
          join_corners();
          extend(fronts, 0);
          extend(fronts, 1);
          store(fronts);
        }
        fronts.close_pair();
      }
    }
    if (guided_) {
      for (CornerTable& corner : corners_) corner.credit(best_with_, effort_);
    }
    if (effort_.stopped()) return {};
    return fronts;
  }

 private:
  /// Fills ahead_, unless nothing lies ahead. Seen from the other end, the other lane leads.
  bool look_ahead(const Fronts& opposite) {
    const auto [begin, end] =
        opposite.labels({lanes_[0]->stops() - 1 - stops_[0], lanes_[1]->stops() - 1 - stops_[1]});
    if (begin == end) return false;
    Value* last = ahead_.data() + ahead_.size();
    Value value = kNoValue;
    for (Index label = begin; label < end; ++label) {
      Value* const first = ahead_.data() + ahead_.size() - opposite.depth(label);
      std::fill(first, last, value);
      last = first;
      value = opposite.value(label);
    }
    std::fill(ahead_.data(), last, value);
    effort_.spend(full_ / 8);
    return true;
  }

  /// The fronts behind which lie just two corner rectangles.
  void join_corners() {
    if (stops_[0] >= corners_[0].rows() || stops_[1] >= corners_[1].rows()) return;
    const Index last = start_[0]->stops() - 1;
    for (const Index stop : corners_[0].alive(stops_[0])) {
      const Value first = corners_[0].inside(stops_[0], stop);
      const Value second = corners_[1].inside(stops_[1], last - stop);
      const Index place = start_[0]->place[stop];
      Index depth = 0;
      if (places_[0] != places_[1]) depth = places_[0] > places_[1] ? place : full_ - place;
      raise_to(behind_[depth], first + second);
      if (!guided_ || first + second + ahead_[depth] < walls_.threshold) continue;
      corners_[0].complete(stops_[0], stop, second + ahead_[depth]);
      corners_[1].complete(stops_[1], last - stop, first + ahead_[depth]);
      raise_to(best_with_[0], first + second + ahead_[depth]);
    }
    effort_.spend(corners_[0].alive(stops_[0]).size() / 4);
  }

  /// The fronts that follow from earlier ones by a block, or an empty step, on one lane.
  void extend(const Fronts& fronts, std::size_t lane) {
    const Wall& wall = *lanes_[lane];
    const Index here = places_[lane];
    const Index other = places_[1 - lane];
    const Index full = full_;
    std::uint64_t work = 0;
    for (const Block& block : wall.ending[stops_[lane]]) {
      const Fronts::Range labels = fronts.labels(lane == 0 ? LanePair{block.begin, stops_[1]}
                                                           : LanePair{stops_[0], block.begin});
      ++work;
      if (labels.begin == labels.end) continue;
      const auto place = [&](Index label, Index depth) {
        const Value value = fronts.value(label) + block.value;
        raise_to(behind_[depth], value);
        if (guided_) raise_to(best_with_[block.number], value + ahead_[depth]);
        ++work;
      };
      const bool trailed = wall.place[block.begin] < other;
      if (trailed && here >= other) {  // It catches up, and its own height is the new depth.
        const Index label = fronts.last_within(labels, full - block.height);
        if (fronts.depth(label) <= full - block.height)
          place(label, here > other ? block.height : 0);
        continue;
      }
      // It stays under the other lane's lead, or adds to its own.
      const Index least = trailed ? 0 : (here > other ? block.height : 0);
      const Index most = trailed ? full - block.height : block.tallest;
      Index label = fronts.last_within(labels, trailed ? full - block.tallest : block.height);
      for (; label < labels.end && fronts.depth(label) <= most; ++label) {
        place(label, std::max(fronts.depth(label), least));
      }
    }
    effort_.spend(work / 2);
  }

  /// Moves behind_ into labels.
  void store(Fronts& fronts) {
    const std::size_t leader = places_[0] > places_[1] ? 0 : 1;
    const std::vector<Coord>& length = lanes_[0]->beyond;
    const std::vector<Coord>& height = start_[leader]->beyond;
    const Area open = Area{length[places_[leader]]} * height[0];
    const Coord lead = length[places_[1 - leader]] - length[places_[leader]];
    const Index deepest = places_[0] == places_[1] ? 0 : full_;
    Value record = -1;
    for (Index depth = 0; depth <= deepest; ++depth) {
      const Value value = std::exchange(behind_[depth], kNoValue);
      if (value <= record) continue;
      record = value;
      const Value rest =
          guided_ ? ahead_[depth] : walls_.scale.value(open + Area{lead} * height[depth]);
      if (value + rest >= walls_.threshold) fronts.add_label(depth, value);
    }
    effort_.spend(deepest / 4);
  }

  const Walls& walls_;
  Fronts blank_;
  std::array<const Wall*, 2> lanes_;
  std::array<const Wall*, 2> start_;  // The wall at the start, walked away from each lane.
  std::array<CornerTable, 2> corners_;
  std::vector<Value>& best_with_;
  Effort& effort_;
  Index full_;  // The depth from one lane to the other.
  bool guided_ = false;

  // The pair at hand, and by depth the best value behind and ahead of its fronts.
  LanePair stops_{};
  LanePair places_{};
  std::vector<Value> behind_;
  std::vector<Value> ahead_;
};

}  // namespace

std::optional<std::vector<Value>> best_values(const Walls& walls, Effort& effort) {
  std::vector<Value> best_with(walls.ranges.size(), kNoValue);
  for (const Heading& heading : headings_for(walls)) {
    if (heading.no_labels(walls, false).pairs() > kMaxPairs) return {};
    Sweep back(walls, heading, true, best_with, effort);
    Sweep forth(walls, heading, false, best_with, effort);
    std::optional<Fronts> fronts = back.run({});
    if (fronts) fronts = forth.run(fronts);
    if (fronts) fronts = back.run(fronts);
    if (!fronts) return {};
  }
  return best_with;
}

}  // namespace anchorpack::detail
