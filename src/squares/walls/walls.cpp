#include "squares/walls/walls.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "core/random.hpp"

namespace anchorpack::detail {
namespace {

/// A corner belongs to the bottom or the top.
std::optional<Side> side_under(const Candidate& candidate, const Rect64& outline) {
  const Point64 p = candidate.quadrant.anchor;
  if (p.y == outline.y0) return Side::bottom;
  if (p.y == outline.y1) return Side::top;
  if (p.x == outline.x0) return Side::left;
  if (p.x == outline.x1) return Side::right;
  return {};
}

/// Builds one wall in both directions.
class Mason {
 public:
  /// Lays out the stops. `runs` are the points of this wall.
  Mason(const Pocket& pocket, const std::vector<Run>& runs, const Lines& along, const Lines& across,
        std::array<Wall, 2>& wall)
      : along_(along), across_(across), forth_(wall[0]), back_(wall[1]) {
    turner_.assign(along.size() + 1, kNobody);
    for (const Run run : runs) {
      const Candidate& first = pocket[run.begin];
      if (can_turn(pocket, run)) turner_[along.place(along.reach(first).anchor)] = first.point;
    }
    for (Index place = 0; place <= along.size(); ++place) {
      first_stop_.push_back(forth_.stops());
      forth_.place.resize(forth_.stops() + (turner_[place] == kNobody ? 1 : 2), place);
      forth_.beyond.push_back(along.beyond(place, false));
      back_.beyond.push_back(along.beyond(place, true));
    }
    first_stop_.push_back(forth_.stops());
    for (Index i = forth_.stops(); i-- > 0;) back_.place.push_back(along.size() - forth_.place[i]);
    forth_.ending.resize(forth_.stops());
    back_.ending.resize(forth_.stops());
    barred_.resize(forth_.stops());
  }

  /// Adds the block of `candidate` that starts at side `low`, and returns its largest side.
  /// `value_of` takes that side; `waste` is the most that may be left empty.
  template <class ValueOf>
  Coord add_block(const Candidate& candidate, Coord low, Index number, Area waste,
                  const ValueOf& value_of) {
    const Reach length = along_.reach(candidate);
    const Reach height = across_.reach(candidate);
    const Index home = along_.place(length.anchor);
    const Index far = along_.far_place(length, low);
    const Index top = across_.far_place(height, low);
    const Coord high = std::min(along_.last_side(length, far), across_.last_side(height, top));
    const Coord span = along_[std::max(far, home) - 1] + 1 - along_[std::min(far, home)];
    const Block block{.begin = length.backwards ? last_stop(far) : anchor_stop(candidate),
                      .height = height.backwards ? across_.size() - top : top,
                      .tallest = across_.count_within(high + waste / span, height.backwards),
                      .number = number,
                      .value = value_of(high)};
    add(block, length.backwards ? anchor_stop(candidate) : first_stop_[far]);
    for (Wall* wall : {&forth_, &back_}) {
      wall->longest = std::max(wall->longest, std::max(far, home) - std::min(far, home));
      wall->highest = std::max(wall->highest, block.height);
    }
    return high;
  }

  /// Forbids the empty step that would pass the point by, if all its squares span the same one.
  void require(const Candidate& candidate, bool turns) {
    const Reach length = along_.reach(candidate);
    if (turns && turner_[along_.place(length.anchor)] != candidate.point) return;
    barred_[anchor_stop(candidate) + (length.backwards ? 0 : 1)] = true;
  }

  void add_empty_steps() {
    for (Index stop = 1; stop < forth_.stops(); ++stop) {
      if (!barred_[stop]) add({.begin = stop - 1, .tallest = across_.size()}, stop);
    }
  }

 private:
  static constexpr Index kNobody = std::numeric_limits<Index>::max();

  Index last_stop(Index place) const { return first_stop_[place + 1] - 1; }

  Index anchor_stop(const Candidate& candidate) const {
    const Reach length = along_.reach(candidate);
    const Index home = along_.place(length.anchor);
    const bool spans_both = turner_[home] == candidate.point;
    return spans_both == length.backwards ? last_stop(home) : first_stop_[home];
  }

  void add(Block block, Index end) {
    forth_.ending[end].push_back(block);
    const Index last = forth_.stops() - 1;
    const Index begin = std::exchange(block.begin, last - end);
    back_.ending[last - begin].push_back(block);
  }

  const Lines& along_;
  const Lines& across_;
  Wall& forth_;
  Wall& back_;
  std::vector<Index> turner_;      // At each place, the point that has two stops there.
  std::vector<Index> first_stop_;  // Of each place.
  std::vector<bool> barred_;       // Each stop, to the empty step that ends there.
};

}  // namespace

bool on_outline(const Pocket& pocket) {
  const Rect64 outline = outline_of(pocket);
  return std::all_of(pocket.begin(), pocket.end(),
                     [&](const Candidate& c) { return side_under(c, outline).has_value(); });
}

Walls walls_of(const Pocket& pocket, const Lines& columns, const Lines& rows, Area need,
               Effort& effort) {
  Walls walls{Scale(pocket)};
  walls.threshold = walls.scale.value(need + 1);
  const Rect64 outline = outline_of(pocket);
  const auto side_of = [&](Run run) { return *side_under(pocket[run.begin], outline); };
  std::vector<Mason> masons;
  for (const Side side : kSides) {
    std::vector<Run> runs = runs_of(pocket);
    std::erase_if(runs, [&](Run run) { return side_of(run) != side; });
    const bool flat = side == Side::bottom || side == Side::top;
    masons.emplace_back(pocket, runs, flat ? columns : rows, flat ? rows : columns,
                        walls.by_side[masons.size()]);
  }
  Random random(1);
  const auto value_of = [&](Coord side) {
    return walls.scale.value(squared(side)) + random.between(0, kTieBreak - 1);
  };
  for (const Run run : runs_of(pocket)) {
    Mason& mason = masons[static_cast<std::size_t>(side_of(run))];
    if (pocket[run.begin].required) mason.require(pocket[run.begin], can_turn(pocket, run));
    for (Index i = run.begin; i < run.end && !effort.stopped(); ++i) {
      for (Coord low = pocket[i].low; low <= pocket[i].high; low = walls.ranges.back().high + 1) {
        const auto number = static_cast<Index>(walls.ranges.size());
        const Coord high = mason.add_block(pocket[i], low, number, outline.area() - need, value_of);
        walls.ranges.push_back({i, low, high});
        effort.spend(30);
      }
    }
  }
  for (Mason& mason : masons) mason.add_empty_steps();
  return walls;
}

}  // namespace anchorpack::detail
