#include "squares/walls/lines.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/sort.hpp"

namespace anchorpack::detail {
namespace {

Reach reach_of(const Candidate& candidate, bool along_x) {
  const auto [anchor, corner] = candidate.quadrant;
  return {along_x ? anchor.x : anchor.y, candidate.low, candidate.high,
          along_x ? is_right(corner) : is_upper(corner)};
}

/// The multiples of `step` from `first` to `last`.
struct Comb {
  Coord step = 1;
  Coord first = 0;
  Coord last = 0;
};

/// Spans the far edges of a reach. Steps are powers of two, so that combs share their lines.
Comb comb_of(const Reach& reach, Area error) {
  Coord step = 1;
  while (step < reach.high && Area{2} * step * reach.high <= error) step *= 2;
  const Coord p = reach.anchor;
  if (reach.backwards) return {step, p - reach.high, std::min(p - reach.low + step, p) - 1};
  return {step, std::max(p + reach.low - step, p), p + reach.high - 1};
}

/// Each starts on one of its lines, and those with equal steps are disjoint.
std::vector<Comb> combs_of(const Pocket& pocket, bool along_x, Area error) {
  std::vector<Comb> all;
  for (const Candidate& c : pocket) all.push_back(comb_of(reach_of(c, along_x), error));
  std::sort(all.begin(), all.end(), [](const Comb& a, const Comb& b) {
    return std::tie(a.step, a.first, a.last) < std::tie(b.step, b.first, b.last);
  });
  std::vector<Comb> combs;
  for (Comb comb : all) {
    comb.first = (comb.first + comb.step - 1) / comb.step * comb.step;
    if (!combs.empty() && combs.back().step == comb.step && comb.first <= combs.back().last) {
      combs.back().last = std::max(combs.back().last, comb.last);
    } else if (comb.first <= comb.last) {
      combs.push_back(comb);
    }
  }
  return combs;
}

}  // namespace

Lines::Lines(const Pocket& pocket, bool along_x, Area error, Effort& effort) : along_x_(along_x) {
  const Rect64 outline = outline_of(pocket);
  first_edge_ = along_x ? outline.x0 : outline.y0;
  last_edge_ = along_x ? outline.x1 : outline.y1;
  for (const Candidate& candidate : pocket) {
    const Reach r = reach(candidate);
    lines_.push_back(r.backwards ? r.anchor - 1 : r.anchor);
  }
  for (const Comb& comb : combs_of(pocket, along_x, error)) {
    for (Coord line = comb.first; line <= comb.last; line += comb.step) lines_.push_back(line);
  }
  sort_keys(lines_);
  lines_.erase(std::unique(lines_.begin(), lines_.end()), lines_.end());
  effort.spend(40 * pocket.size() + 4 * lines_.size());
  drop_redundant(pocket);
}

double Lines::count(const Pocket& pocket, bool along_x, Area error) {
  auto count = static_cast<double>(pocket.size());
  for (const Comb& comb : combs_of(pocket, along_x, error)) {
    const Coord teeth = (comb.last - comb.first) / comb.step + 1;
    count += static_cast<double>(teeth);
  }
  return count;
}

/// A line is needed only if some square can begin just before it and some can end just after it.
void Lines::drop_redundant(const Pocket& pocket) {
  std::vector<int> begins(size() + 2);  // Both as differences from one place to the next.
  std::vector<int> ends(size() + 2);
  const auto mark = [&](std::vector<int>& edges, Coord from, Coord to) {
    ++edges[place(from)];
    --edges[place(to) + 1];
  };
  for (const Candidate& candidate : pocket) {
    const Reach r = reach(candidate);
    mark(r.backwards ? ends : begins, r.anchor, r.anchor);
    if (r.backwards) mark(begins, r.anchor - r.high, r.anchor - r.low);
    if (!r.backwards) mark(ends, r.anchor + r.low, r.anchor + r.high);
  }
  std::partial_sum(begins.begin(), begins.end(), begins.begin());
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  Index kept = 0;
  bool begun = false;
  for (Index line = 0; line < size(); ++line) {
    begun = begun || begins[line] > 0;
    if (!begun || ends[line + 1] == 0) continue;
    lines_[kept++] = lines_[line];
    begun = false;
  }
  lines_.resize(kept);
}

Reach Lines::reach(const Candidate& candidate) const { return reach_of(candidate, along_x_); }

Index Lines::place(Coord edge) const {
  return static_cast<Index>(std::lower_bound(lines_.begin(), lines_.end(), edge) - lines_.begin());
}

Coord Lines::last_side(const Reach& reach, Index place) const {
  if (place == (reach.backwards ? 0 : size())) return reach.high;
  const Coord room =
      reach.backwards ? reach.anchor - lines_[place - 1] - 1 : lines_[place] - reach.anchor;
  return std::min(room, reach.high);
}

Coord Lines::beyond(Index passed, bool backwards) const {
  if (passed == 0) return last_edge_ - first_edge_;
  return backwards ? lines_[size() - passed] - first_edge_ : last_edge_ - lines_[passed - 1] - 1;
}

Index Lines::count_within(Area length, bool backwards) const {
  const auto within = static_cast<Coord>(std::min<Area>(length, last_edge_ - first_edge_));
  return backwards ? size() - place(last_edge_ - within) : place(first_edge_ + within);
}

}  // namespace anchorpack::detail
