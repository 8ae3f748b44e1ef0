#include "interior/constructions.hpp"

#include <cstddef>
#include <iterator>
#include <map>
#include <queue>
#include <tuple>
#include <vector>

#include "core/symmetry.hpp"
#include "interior/effort.hpp"
#include "interior/layout.hpp"
#include "interior/reach.hpp"

namespace anchorpack::detail {
namespace interior {
namespace {

/// A packing under construction. The monitor sees it each time it has grown by an eighth.
class Draft {
 public:
  explicit Draft(Monitor& monitor) : monitor_(monitor) {}

  void add(const Piece64& piece) {
    pieces_.push_back(piece);
    area_ += piece.rect.area();
    if (pieces_.size() > offered_ + offered_ / 8) offer();
  }

  void offer() {
    offered_ = pieces_.size();
    if (area_ > monitor_.area()) monitor_.offer(pieces_);
  }

 private:
  Monitor& monitor_;
  std::vector<Piece64> pieces_;
  Area area_ = 0;
  std::size_t offered_ = 0;
};

struct Turn {
  Point64 seen;  // with the fixed corner as the lower-left one
  Index point;
};

View lower_left_view(const Problem& problem) {
  return {to_lower_left(problem.corner), problem.width, problem.height};
}

/// The points by falling x + y, then by falling x, then in their own order.
std::vector<Turn> turns_of(const Problem& problem, Effort& effort) {
  const View view = lower_left_view(problem);
  std::vector<Turn> turns;
  turns.reserve(problem.points.size());
  for (Index i = 0; i < problem.points.size(); ++i) {
    turns.push_back({view.into(problem.points[i]), i});
  }
  effort.sort(turns, [](const Turn& a, const Turn& b) {
    return std::tuple(b.seen.x + b.seen.y, b.seen.x, a.point) <
           std::tuple(a.seen.x + a.seen.y, a.seen.x, b.point);
  });
  return turns;
}

/// The union of the quadrants of the points that have had their turn.
class Staircase {
 public:
  Staircase(Coord width, Coord height) : corners_{{-1, height}, {width, -1}} {}

  Area area() const { return area_; }

  /// Adds the quadrant of `p`, and returns the largest piece in the tile that this gains.
  Size add(Point64 p) {
    auto next = corners_.upper_bound(p.x);
    Coord top = std::prev(next)->second;
    Size best{0, 0};
    if (top <= p.y) return best;
    for (Coord from = p.x;; next = corners_.erase(next)) {
      const Size size{next->first - p.x, top - p.y};
      if (size.area() > best.area()) best = size;
      area_ += Area{next->first - from} * size.height;
      if (next->second < p.y) break;
      std::tie(from, top) = *next;
    }
    corners_.insert_or_assign(next, p.x, p.y);
    return best;
  }

 private:
  std::map<Coord, Coord> corners_;  // x to y, with a sentinel at each end
  Area area_ = 0;
};

/// Every piece lies in the quadrant of its point, so the area of all tiles is a bound.
void pack_tiles(const Problem& problem, Monitor& monitor, Effort& effort) {
  const View view = lower_left_view(problem);
  Staircase staircase(problem.width, problem.height);
  Draft draft(monitor);
  for (const auto& [p, point] : turns_of(problem, effort)) {
    const Size size = staircase.add(p);
    if (size.area() > 0) {
      draft.add(view.back(piece_between(point, p, {p.x + size.width, p.y + size.height})));
    }
    effort.spend(200);
  }
  draft.offer();
  monitor.tighten(staircase.area());
}

void pack_in_turn(const Problem& problem, Monitor& monitor, Effort& effort) {
  Layout layout(problem, effort);
  Staircase staircase(problem.width, problem.height);
  Draft draft(monitor);
  for (const Turn& turn : turns_of(problem, effort)) {
    staircase.add(turn.seen);
    effort.spend(200);
    const Reach& reach = layout.reach(turn.point, problem.corner);
    if (reach.steps.empty()) continue;
    const Piece64 piece = reach.piece(reach.largest());
    layout.place(piece);
    draft.add(piece);
  }
  draft.offer();
  monitor.tighten(staircase.area());
}

/// The area of the largest piece at one corner of a point, when last looked at. It can only fall.
struct Claim {
  Area area;
  Index point;
  Corner corner;

  bool operator<(const Claim& other) const {
    return std::tie(area, other.point, other.corner) < std::tie(other.area, point, corner);
  }
};

void pack_largest_first(const Problem& problem, Monitor& monitor, Effort& effort) {
  std::vector<Claim> room;
  room.reserve(kCorners.size() * problem.points.size());
  std::priority_queue<Claim> claims({}, std::move(room));
  std::vector<Area> largest(problem.points.size());
  for_each_reach(problem, effort, [&](const Reach& reach) {
    const Area area = reach.largest().area();
    claims.push({area, reach.point, reach.corner});
    largest[reach.point] = std::max(largest[reach.point], area);
  });
  Area bound = 0;
  for (const Area area : largest) bound = std::min(bound + area, problem.box().area());
  monitor.tighten(bound);

  Layout layout(problem, effort);
  Draft draft(monitor);
  while (!claims.empty()) {
    Claim claim = claims.top();
    claims.pop();
    effort.spend(200);
    if (layout.extent(claim.point).width() > 0) continue;
    const Reach& reach = layout.reach(claim.point, claim.corner);
    if (reach.steps.empty()) continue;
    const Piece64 piece = reach.piece(reach.largest());
    claim.area = piece.rect.area();
    if (!claims.empty() && claim < claims.top()) {
      claims.push(claim);
    } else {
      layout.place(piece);
      draft.add(piece);
    }
  }
  draft.offer();
}

}  // namespace
}  // namespace interior

void greedy_rectangles(const Problem& problem, Monitor& monitor) {
  interior::Effort::run(monitor, [&](interior::Effort& effort) {
    if (problem.corner == Corner::any) {
      interior::pack_largest_first(problem, monitor, effort);
    } else {
      interior::pack_in_turn(problem, monitor, effort);
    }
  });
}

void tile_rectangles(const Problem& problem, Monitor& monitor) {
  interior::Effort::run(
      monitor, [&](interior::Effort& effort) { interior::pack_tiles(problem, monitor, effort); });
}

}  // namespace anchorpack::detail
