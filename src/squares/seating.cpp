#include "squares/seating.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "squares/node.hpp"

namespace anchorpack::detail {
namespace {

constexpr std::size_t kFewPoints = 32;

class Seating {
 public:
  Seating(Board& board, Effort& effort) : board_(board), effort_(effort), side_(board.min_side()) {}

  bool seat_alone(Index point) {
    const auto fits = [&](Corner corner) { return board_.room(point, corner, side_) == side_; };
    const auto* const corner = std::find_if(kCorners.begin(), kCorners.end(), fits);
    if (corner != kCorners.end()) board_.put({point, *corner, side_});
    return corner != kCorners.end();
  }

  /// `point` and the seated points nearest to it, `count` in all if there are so many.
  std::vector<Index> group_around(Index point, std::size_t count) const {
    const Problem& problem = board_.problem();
    const Point64 p = problem.points[point];
    const Coord longest = std::max(problem.width, problem.height);
    std::vector<std::pair<Coord, Index>> near;
    for (Coord radius = std::min(side_, longest); radius <= 2 * longest; radius *= 2) {
      near.clear();
      board_.for_each(grown(span_of(p, p), radius + 1), [&](Index other) {
        if (board_[other].side == 0) return;
        const Point64 q = problem.points[other];
        near.emplace_back(std::max(std::abs(q.x - p.x), std::abs(q.y - p.y)), other);
      });
      if (near.size() >= count) break;
    }
    std::sort(near.begin(), near.end());
    near.resize(std::min(near.size(), count - 1));
    std::vector<Index> group{point};
    for (const auto& neighbour : near) group.push_back(neighbour.second);
    return group;
  }

  /// Seats the whole group among the other squares, or leaves the board as it is.
  bool reseat(const std::vector<Index>& group) {
    std::vector<Square> squares;
    for (const Index point : group) {
      squares.push_back(board_[point]);
      board_.put({.point = point});
    }
    const auto packing = solve(group, [&](Index p, Corner c) { return board_.room(p, c, side_); });
    for (const Square& square : packing ? packing->squares : squares) board_.put(square);
    return packing.has_value();
  }

  /// Whether the group is proved to have no seats, whatever the other points do.
  bool hopeless(const std::vector<Index>& group) {
    const auto room = [&](Index p, Corner c) { return board_.room_if_empty(p, c, side_); };
    return !solve(group, room) && !effort_.stopped();
  }

  /// Drops from a hopeless group the points without which it stays so.
  std::vector<Index> culprits(std::vector<Index> group) {
    for (std::size_t i = group.size(); i-- > 0;) {
      std::vector<Index> fewer = group;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
      if (hopeless(fewer)) group = std::move(fewer);
    }
    std::sort(group.begin(), group.end());
    return group;
  }

 private:
  std::optional<Packing> solve(const std::vector<Index>& group,
                               const std::function<Coord(Index, Corner)>& room) {
    std::optional<Pocket> pocket = pocket_of(board_, group, effort_, room);
    if (!pocket) return {};
    Node node(std::move(*pocket));
    // Every packing has this area.
    const Area area = squared(side_) * static_cast<Area>(group.size());
    while (node.open_bound() >= 0 && !effort_.stopped()) {
      effort_.start_turn(Effort::kUnlimited);
      node.search(board_.problem(), area - 1, effort_);
    }
    return node.best();
  }

  Board& board_;
  Effort& effort_;
  Coord side_;
};

}  // namespace

bool seat_every_point(Board& board, Monitor& monitor, Effort& effort) {
  Seating seating(board, effort);
  const bool overfull = board.problem().box().area() / squared(board.min_side()) < board.size();
  for (Index position = 0; position < board.size() && !effort.stopped(); ++position) {
    const Index point = board.point_at(position);
    if (seating.seat_alone(point)) continue;
    for (std::size_t count = 2; !effort.stopped(); count *= 2) {
      const std::vector<Index> group = seating.group_around(point, count);
      if (seating.reseat(group)) break;
      const bool few = group.size() <= kFewPoints;
      if ((overfull && !few) || seating.hopeless(group)) {
        monitor.finish(few ? seating.culprits(group) : std::vector<Index>{});
        return false;
      }
    }
  }
  return !effort.stopped();
}

}  // namespace anchorpack::detail
