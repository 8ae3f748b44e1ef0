#include "squares/pocket.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace anchorpack::detail {
namespace {

/// Deductions can creep on in small steps, and any number of them is sound.
constexpr int kMaxPasses = 8;

/// Shortens the candidates once, and says whether any changed.
bool spare_required_points(Pocket& pocket, Effort& effort) {
  std::vector<Run> required = runs_of(pocket);
  std::erase_if(required, [&](Run run) { return !pocket[run.begin].required; });
  const auto hull_of_smallest = [&](Index number) {
    const Run run = required[number];
    Rect64 all = kNowhere;
    for (Index i = run.begin; i < run.end; ++i) all = hull(all, pocket[i].smallest());
    return all;
  };
  const RectTree tree(required.size(), hull_of_smallest, effort);
  bool changed = false;
  for (Candidate& candidate : pocket) {
    if (effort.stopped()) return false;
    const Coord high = tree.least_room(candidate.quadrant, candidate.high, [&](Index number) {
      const Run run = required[number];
      if (pocket[run.begin].point == candidate.point) return kMaxCoord;
      Coord room = 0;
      for (Index i = run.begin; i < run.end; ++i) {
        room = std::max(room, candidate.quadrant.room_before(pocket[i].smallest()));
      }
      return room;
    });
    changed |= std::exchange(candidate.high, high) != high;
  }
  return changed;
}

/// Gives each point at least its largest uncontested square. Says whether a candidate fell away.
bool claim_safe_squares(Pocket& pocket, Effort& effort) {
  const RectTree tree = tree_of(pocket, effort);
  bool changed = false;
  for (const Run run : runs_of(pocket)) {
    if (effort.stopped()) return false;
    Coord safe = 0;
    Index safest = 0;
    for (Index i = run.begin; i < run.end; ++i) {
      const Candidate& candidate = pocket[i];
      if (candidate.high <= safe || effort.stopped()) continue;
      const Coord side = tree.least_room(candidate.quadrant, candidate.high, [&](Index other) {
        const bool own = pocket[other].point == candidate.point;
        return own ? kMaxCoord : candidate.quadrant.room_before(tree[other]);
      });
      if (side > safe && side >= candidate.low) {
        safe = side;
        safest = i;
      }
    }
    for (Index i = run.begin; safe > 0 && i < run.end; ++i) {
      pocket[i].required = true;
      pocket[i].low = std::max(pocket[i].low, i == safest ? safe : safe + 1);
      changed |= pocket[i].low > pocket[i].high;
    }
  }
  return changed;
}

}  // namespace

std::optional<Pocket> pocket_of(const Board& board, std::vector<Index> points, Effort& effort,
                                const std::function<Coord(Index, Corner)>& room) {
  const Problem& problem = board.problem();
  const auto key = [&](Index i) { return std::tuple(problem.points[i].x, problem.points[i].y, i); };
  std::sort(points.begin(), points.end(), [&](Index a, Index b) { return key(a) < key(b); });
  Pocket pocket;
  for (auto first = points.begin(); first != points.end() && !effort.stopped();) {
    const auto last = std::find_if(first, points.end(), [&](Index other) {
      return problem.points[other] != problem.points[*first];
    });
    Pocket open;
    for (const Corner corner : kCorners) {
      const Coord high = room(*first, corner);
      if (high < board.min_side()) continue;
      open.push_back(
          {board.quadrant(*first, corner), board.min_side(), high, 0, problem.every_point});
    }
    const auto count = static_cast<std::size_t>(last - first);
    if (problem.every_point && count > open.size()) return {};
    const std::size_t takers = std::min(count, open.size());
    for (std::size_t k = 0; k < takers; ++k, ++first) {
      for (std::size_t i = k; i <= k + open.size() - takers; ++i) {
        pocket.push_back(open[i]);
        pocket.back().point = *first;
      }
    }
    first = last;
  }
  return pocket;
}

std::vector<Run> runs_of(const Pocket& pocket) {
  std::vector<Run> runs;
  runs.reserve(pocket.size());
  for (Index i = 0; i < pocket.size(); ++i) {
    if (i == 0 || pocket[i].point != pocket[i - 1].point) runs.push_back({i, i});
    ++runs.back().end;
  }
  return runs;
}

Coord highest(const Pocket& pocket, Run run) {
  Coord side = 0;
  for (Index i = run.begin; i < run.end; ++i) side = std::max(side, pocket[i].high);
  return side;
}

bool can_turn(const Pocket& pocket, Run run) {
  return pocket[run.begin].quadrant != pocket[run.end - 1].quadrant;
}

std::optional<Index> find_candidate(const Pocket& pocket, const Candidate& wanted) {
  const auto key = [](const Candidate& c) {
    return std::tuple(c.quadrant.anchor.x, c.quadrant.anchor.y, c.point, c.quadrant.corner);
  };
  const auto next = std::partition_point(pocket.begin(), pocket.end(), [&](const Candidate& c) {
    return std::pair(key(c), c.high) < std::pair(key(wanted), wanted.high);
  });
  const auto i = static_cast<Index>(next - pocket.begin());
  if (i < pocket.size() && key(pocket[i]) == key(wanted)) return i;
  if (i > 0 && key(pocket[i - 1]) == key(wanted)) return i - 1;
  return {};
}

RectTree tree_of(const Pocket& pocket, Effort& effort) {
  return {pocket.size(), [&](Index i) { return pocket[i].largest(); }, effort};
}

Rect64 outline_of(const Pocket& pocket) {
  Rect64 all = kNowhere;
  for (const Candidate& candidate : pocket) all = hull(all, candidate.largest());
  return all;
}

Area plain_bound(const Pocket& pocket) {
  const Area all = outline_of(pocket).area();
  Area sum = 0;
  for (const Run run : runs_of(pocket)) sum = std::min(sum + squared(highest(pocket, run)), all);
  return sum;
}

Coord least_side(const Candidate& candidate, Area margin) {
  const Area area = squared(candidate.high) - margin + 1;
  if (squared(candidate.low) >= area) return candidate.low;
  Coord short_side = candidate.low;
  Coord side = candidate.high;
  while (side - short_side > 1) {
    const Coord middle = (short_side + side) / 2;
    (squared(middle) >= area ? side : short_side) = middle;
  }
  return side;
}

void join_ranges(Pocket& pocket) {
  std::size_t kept = 0;
  for (const Candidate& next : pocket) {
    Candidate* const last = kept == 0 ? nullptr : &pocket[kept - 1];
    if (last != nullptr && last->point == next.point && last->quadrant == next.quadrant &&
        last->high + 1 == next.low) {
      last->high = next.high;
    } else {
      pocket[kept++] = next;
    }
  }
  pocket.resize(kept);
}

bool drop_empty(Pocket& pocket) {
  Index kept = 0;
  for (const Run run : runs_of(pocket)) {
    const Index before = kept;
    const bool required = pocket[run.begin].required;
    for (Index i = run.begin; i < run.end; ++i) {
      if (pocket[i].low <= pocket[i].high) pocket[kept++] = pocket[i];
    }
    if (required && kept == before) return false;
  }
  pocket.resize(kept);
  return true;
}

bool propagate(Pocket& pocket, Effort& effort) {
  for (int pass = 0; drop_empty(pocket); ++pass) {
    const std::size_t size = pocket.size();
    if (pass == kMaxPasses || !spare_required_points(pocket, effort)) return true;
    if (!drop_empty(pocket)) return false;
    // Only the loss of a candidate makes a required point ask for more.
    if (pocket.size() == size) return true;
  }
  return false;
}

bool simplify(Pocket& pocket, Effort& effort) {
  if (!propagate(pocket, effort)) return false;
  for (int pass = 0; pass < kMaxPasses && claim_safe_squares(pocket, effort); ++pass) {
    drop_empty(pocket);
  }
  return drop_empty(pocket);
}

std::vector<Pocket> split(const Pocket& pocket, Effort& effort) {
  RectTree unseen = tree_of(pocket, effort);
  std::vector<bool> seen(pocket.size());
  std::vector<Index> members;
  const auto meet = [&](Index i) {
    if (seen[i]) return;
    seen[i] = true;
    members.push_back(i);
    unseen.replace(i, kNowhere);
  };
  std::vector<Pocket> parts;
  for (Index first = 0; first < pocket.size(); ++first) {
    members.clear();
    if (effort.stopped()) return {pocket};
    meet(first);
    for (std::size_t next = 0; next < members.size();) {
      if (effort.stopped()) return {pocket};
      const Index i = members[next++];
      if (i > 0 && pocket[i - 1].point == pocket[i].point) meet(i - 1);
      if (i + 1 < pocket.size() && pocket[i + 1].point == pocket[i].point) meet(i + 1);
      unseen.for_each(pocket[i].largest(), meet);
    }
    if (members.empty()) continue;
    std::sort(members.begin(), members.end());
    parts.emplace_back().reserve(members.size());
    for (const Index i : members) parts.back().push_back(pocket[i]);
  }
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Pocket& a, const Pocket& b) { return a.size() < b.size(); });
  return parts;
}

}  // namespace anchorpack::detail
