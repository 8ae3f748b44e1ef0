#include "boundary/separating_lines.hpp"

#include <algorithm>
#include <cstdlib>

namespace anchorpack::detail {
namespace {

/// Keeps, of the caps offered, the one nearest the middle of an open interval.
class Nearest {
 public:
  Nearest(Coord low, Coord high) : low_(low), high_(high) {}

  Coord middle() const { return low_ + (high_ - low_) / 2; }
  const std::optional<Coord>& best() const { return best_; }
  bool satisfied() const { return distance_ <= (high_ - low_) / 4; }

  void offer(Coord cap) {
    if (cap <= low_ || cap >= high_ || std::abs(cap - middle()) >= distance_) return;
    best_ = cap;
    distance_ = std::abs(cap - middle());
  }

 private:
  Coord low_, high_;
  Coord distance_ = kMaxCoord;
  std::optional<Coord> best_;
};

/// Offers (d - less) / parts for the distances d on either side of the one that hits the middle.
void offer_distances(const Strip& strip, Coord parts, Coord less, Nearest& nearest) {
  const auto offer = [&](Coord distance) { nearest.offer((distance - less) / parts); };
  const Coord wanted = nearest.middle() * parts + less;
  const auto end = strip.at.end();
  auto far = std::lower_bound(strip.at.begin(), end, strip.at.front() + wanted);
  for (auto near = strip.at.begin(); near != end && !nearest.satisfied(); ++near) {
    if (strip.every_point) {
      if (near + 1 != end) offer(near[1] - *near);
      continue;
    }
    while (far != end && *far - *near < wanted) ++far;
    if (far != end) offer(*far - *near);
    if (far > near) offer(far[-1] - *near);
  }
}

/// The same for the distances to the strip's ends, where a square faces no other.
void offer_ends(const Strip& strip, Nearest& nearest) {
  for (const bool from_left : {true, false}) {
    const auto offer = [&](Coord x) { nearest.offer(from_left ? x : strip.length - x); };
    const Coord wanted = from_left ? nearest.middle() : strip.length - nearest.middle();
    const auto next = std::lower_bound(strip.at.begin(), strip.at.end(), wanted);
    if (strip.every_point) {
      offer(from_left ? strip.at.front() : strip.at.back());
      continue;
    }
    if (next != strip.at.end()) offer(*next);
    if (next != strip.at.begin()) offer(next[-1]);
  }
}

}  // namespace

std::optional<Coord> critical_cap_between(const Strip& strip, Coord low, Coord high) {
  if (strip.at.empty()) return {};
  Nearest nearest(low, std::min(high, strip.cap + 1));
  nearest.offer(strip.cap);
  nearest.offer(strip.min_size);
  offer_ends(strip, nearest);
  offer_distances(strip, 1, 0, nearest);
  offer_distances(strip, 2, 0, nearest);
  if (strip.min_size > 0) offer_distances(strip, 1, strip.min_size, nearest);
  return nearest.best();
}

}  // namespace anchorpack::detail
