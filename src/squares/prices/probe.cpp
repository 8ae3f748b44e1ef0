#include "squares/prices/probe.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace anchorpack::detail {
namespace {

constexpr double kNegligible = 0.01;
constexpr double kOverload = 1.15;
/// Bounds the work in one place, which is quadratic in the squares that meet there.
constexpr std::size_t kMaxNeighbours = 200;

/// The squares that the relaxation takes a part of.
class Support {
 public:
  Support(const Pocket& pocket, const std::vector<Share>& shares, Effort& effort)
      : pocket_(pocket),
        shares_(shares),
        tree_(
            shares.size(), [&](Index i) { return candidate(i).quadrant.square(shares[i].side); },
            effort),
        effort_(effort) {}

  /// The deepest overlaps all start on the left edge of some square.
  std::optional<Probe> on_left_edge(Index share) {
    const Rect64 square = tree_[share];
    gather({square.x0, square.y0, square.x0 + 1, square.y1});
    double most = kOverload;
    std::optional<Coord> deepest;
    for (const Index lowest : near_) {
      const Coord y = std::max(tree_[lowest].y0, square.y0);
      double load = 0;
      for (const Index other : near_) load += holds_row(other, y) ? shares_[other].amount : 0;
      if (load <= most) continue;
      most = load;
      deepest = y;
    }
    if (!deepest) return {};
    std::erase_if(near_, [&](Index other) { return !holds_row(other, *deepest); });
    const Rect64 cells = firmest_part();
    // Between edges that move, the probe spans the overlap, so that every step back is paid for.
    const bool upright =
        cells.height() > 1 && (cells.width() == 1 || cells.height() < cells.width());
    Rect64 r = transposed_if(upright, cells);
    if (r.height() == 1) return Probe{cells, upright};
    r.y0 = (r.y0 + r.y1) / 2;
    r.y1 = r.y0 + 1;
    return Probe{transposed_if(upright, r), upright};
  }

  /// Along the line between two adjacent corners of a point, whose shares are [first, last).
  std::optional<Probe> between(Index first, Index last, Corner one, Corner other) {
    const Coord length = std::min(longest(first, last, one), longest(first, last, other));
    if (length == 0) return {};
    const Candidate& own = candidate(first);
    const Rect64 line = intersection(Quadrant{own.quadrant.anchor, one}.square(length),
                                     Quadrant{own.quadrant.anchor, other}.square(length));
    const bool upright = line.width() == 0;
    const Rect64 ray = transposed_if(upright, line);
    const auto astride = [&](Coord from, Coord to, Index second_owner = Probe::kNobody) {
      const Rect64 cells = transposed_if(upright, {from, ray.y0 - 1, to, ray.y0 + 1});
      return Probe{cells, upright, {own.point, second_owner}};
    };
    gather(astride(ray.x0, ray.x1).cells);

    double most = kOverload;
    std::optional<Probe> best;
    const auto consider = [&](const Probe& probe) {
      const double load = load_of(probe);
      if (load <= most) return;
      most = load;
      best = probe;
    };
    const bool backwards = upright ? is_upper(one) : is_right(one);
    for (const Index share : near_) {
      if (candidate(share).point == own.point) continue;
      const Rect64 met = intersection(transposed_if(upright, tree_[share]), ray);
      consider(backwards ? astride(met.x1 - 1, met.x1) : astride(met.x0, met.x0 + 1));
      const Rect64 anchor = transposed_if(upright, candidate(share).quadrant.square(0));
      if (anchor.y0 != ray.y0 && ray.x0 < anchor.x0 && anchor.x0 < ray.x1) {
        consider(astride(anchor.x0 - 1, anchor.x0 + 1, candidate(share).point));
      }
    }
    if (!best || best->owners[1] != Probe::kNobody) return best;
    std::erase_if(near_, [&](Index share) { return !covers(share, *best); });
    const Rect64 part = transposed_if(upright, firmest_part());
    return astride(part.x0, part.x1);
  }

  const Candidate& candidate(Index share) const { return pocket_[shares_[share].candidate]; }

 private:
  void gather(const Rect64& window) {
    near_.clear();
    tree_.for_each(window, [&](Index share) {
      if (near_.size() < kMaxNeighbours) near_.push_back(share);
    });
    effort_.spend(near_.size() * near_.size() / 4);
  }

  bool holds_row(Index share, Coord y) const { return tree_[share].y0 <= y && y < tree_[share].y1; }

  Coord longest(Index first, Index last, Corner corner) const {
    Coord side = 0;
    for (Index share = first; share < last; ++share) {
      if (candidate(share).quadrant.corner == corner) side = shares_[share].side;
    }
    return side;
  }

  bool covers(Index share, const Probe& probe) const {
    return shares_[share].side > crossing_of(candidate(share), probe).start;
  }

  double load_of(const Probe& probe) const {
    double load = 0;
    for (const Index share : near_) load += covers(share, probe) ? shares_[share].amount : 0;
    return load;
  }

  /// The part, of what the squares of near_ share, that they can least leave by shrinking: along an
  /// edge that goes through an anchor, if there is one, since those do not move.
  Rect64 firmest_part() const {
    Rect64 common = tree_[near_.front()];
    for (const Index share : near_) common = intersection(common, tree_[share]);
    Rect64 cells = common;
    for (const Index share : near_) {
      const Point64 anchor = candidate(share).quadrant.anchor;
      if (anchor.x == common.x0) cells.x1 = cells.x0 + 1;
      if (anchor.x == common.x1) cells.x0 = cells.x1 - 1;
      if (anchor.y == common.y0) cells.y1 = cells.y0 + 1;
      if (anchor.y == common.y1) cells.y0 = cells.y1 - 1;
    }
    return cells;
  }

  const Pocket& pocket_;
  const std::vector<Share>& shares_;
  RectTree tree_;
  Effort& effort_;
  std::vector<Index> near_;
};

}  // namespace

std::vector<Probe> overloaded_probes(const Pocket& pocket, std::vector<Share> shares,
                                     Effort& effort) {
  std::erase_if(shares, [](const Share& share) { return share.amount < kNegligible; });
  Support support(pocket, shares, effort);
  std::vector<Probe> probes;
  const auto add = [&](const std::optional<Probe>& probe) {
    if (probe) probes.push_back(*probe);
  };
  Index first = 0;
  for (Index next = 1; next <= shares.size() && !effort.stopped(); ++next) {
    add(support.on_left_edge(next - 1));
    const Index point = support.candidate(first).point;
    if (next < shares.size() && support.candidate(next).point == point) continue;
    for (const Corner one : {Corner::lower_left, Corner::upper_right}) {
      for (const Corner other : {Corner::lower_right, Corner::upper_left}) {
        add(support.between(first, next, one, other));
      }
    }
    first = next;
  }
  return probes;
}

}  // namespace anchorpack::detail
