#include "squares/walls/timeline.hpp"

#include <algorithm>
#include <tuple>

namespace anchorpack::detail {
namespace {

using Action = Timeline::Action;

/// The order of events at one position. A point that can turn begins its forward squares before its
/// backward ones end, and so cannot have both; all other squares may touch.
enum class Rank : std::uint8_t {
  require_backward,
  end,
  begin_turning,
  require_turning,
  end_turning,
  begin,
  require_forward
};

using Entry = std::tuple<Coord, Rank, Index, Action>;

void add_events(const Pocket& pocket, Run run, Coord anchor, const Timeline& timeline,
                std::vector<Entry>& entries) {
  const bool turns = can_turn(pocket, run);
  for (Index i = run.begin; i < run.end; ++i) {
    const Timeline::Footprint& f = timeline.footprints[i];
    const bool forward = f.begin == anchor;
    entries.emplace_back(f.begin, turns && forward ? Rank::begin_turning : Rank::begin, i,
                         Action::begin);
    entries.emplace_back(f.end, turns && !forward ? Rank::end_turning : Rank::end, i, Action::end);
  }
  if (!pocket[run.begin].required) return;
  const bool forward = timeline.footprints[run.begin].begin == anchor;
  const Rank one_way = forward ? Rank::require_forward : Rank::require_backward;
  entries.emplace_back(anchor, turns ? Rank::require_turning : one_way, run.begin, Action::require);
}

void assign_slots(Timeline& timeline) {
  std::array<std::vector<Index>, 2> free;
  for (const Timeline::Event& event : timeline.events) {
    Timeline::Footprint& f = timeline.footprints[event.candidate];
    if (event.action == Action::end) free[f.lane].push_back(f.slot);
    if (event.action != Action::begin) continue;
    if (free[f.lane].empty()) free[f.lane].push_back(timeline.slots[f.lane]++);
    f.slot = free[f.lane].back();
    free[f.lane].pop_back();
  }
}

std::optional<Timeline> timeline_along(const Pocket& pocket, bool along_x) {
  const auto level = [&](const Rect64& r) { return transposed_if(!along_x, r); };
  const Rect64 outline = level(outline_of(pocket));
  Timeline timeline;
  timeline.width = outline.height();
  for (const Candidate& candidate : pocket) {
    const Coord y = level(candidate.quadrant.square(0)).y0;
    if (y != outline.y0 && y != outline.y1) return {};
    const Rect64 square = level(candidate.smallest());
    timeline.footprints.push_back({square.x0, square.x1, 0, y == outline.y0 ? 0U : 1U});
  }
  std::vector<Entry> entries;
  for (const Run run : runs_of(pocket)) {
    add_events(pocket, run, level(pocket[run.begin].quadrant.square(0)).x0, timeline, entries);
  }
  std::sort(entries.begin(), entries.end());
  for (const auto& [at, rank, candidate, action] : entries) {
    timeline.events.push_back({candidate, action});
  }
  assign_slots(timeline);
  return timeline;
}

}  // namespace

std::optional<Timeline> timeline_of(const Pocket& pocket) {
  std::optional<Timeline> timeline = timeline_along(pocket, true);
  return timeline ? timeline : timeline_along(pocket, false);
}

}  // namespace anchorpack::detail
