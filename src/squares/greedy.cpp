#include "squares/greedy.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <queue>
#include <vector>

namespace anchorpack::detail {
namespace {

/// Hands out the largest square that fits. Room only shrinks, so what is known of it is an upper
/// bound, and only the head of the queue has to be looked at again.
class LargestFirst {
 public:
  explicit LargestFirst(const Board& board) : board_(board) { known_.reserve(board.size()); }

  /// Returns the side of the point's largest square.
  Coord add(Index point) {
    Rooms& rooms = known_.emplace_back();
    for (std::size_t k = 0; k < rooms.size(); ++k) rooms[k] = board_.room(point, kCorners[k]);
    return enqueue(point, static_cast<Index>(known_.size() - 1));
  }

  bool empty() const { return queue_.empty(); }

  /// The head of the queue, if it still fits.
  std::optional<Square> pop() {
    const Entry head = queue_.top();
    queue_.pop();
    Rooms& rooms = known_[head.rooms];
    const auto k =
        static_cast<std::size_t>(std::find(rooms.begin(), rooms.end(), head.side) - rooms.begin());
    rooms[k] = board_.room(head.point, kCorners[k], head.side);
    if (rooms[k] == head.side) return Square{head.point, kCorners[k], head.side};
    enqueue(head.point, head.rooms);
    return {};
  }

 private:
  using Rooms = std::array<Coord, 4>;  // At each corner.

  struct Entry {
    Coord side = 0;
    Index point = 0;
    Index rooms = 0;  // In known_.

    bool operator<(const Entry& other) const {
      return side != other.side ? side < other.side : point > other.point;
    }
  };

  Coord enqueue(Index point, Index rooms) {
    const Coord side = *std::max_element(known_[rooms].begin(), known_[rooms].end());
    if (side < board_.min_side()) return 0;
    queue_.push({side, point, rooms});
    return side;
  }

  const Board& board_;
  std::vector<Rooms> known_;
  std::priority_queue<Entry> queue_;
};

}  // namespace

void greedy_squares(const Problem& problem, Monitor& monitor) {
  Effort effort(monitor);
  Board board(problem, effort);
  fill_greedily(board, monitor, effort);
}

void fill_greedily(Board& board, Monitor& monitor, Effort& effort) {
  const bool was_empty = board.area() == 0;
  LargestFirst squares(board);
  Area bound = 0;
  for (Index position = 0; position < board.size(); ++position) {
    if (effort.stopped()) return;
    bound = std::min(bound + squared(squares.add(board.point_at(position))), monitor.bound());
    effort.spend(1);
  }
  if (was_empty) monitor.tighten(bound);

  std::size_t placed = 0;
  std::size_t next_offer = 1;
  while (!squares.empty() && !effort.stopped()) {
    effort.spend(10);
    const std::optional<Square> square = squares.pop();
    if (!square) continue;
    board.put(*square);
    // The monitor sets time aside for the pieces that it holds, so it must not fall far behind.
    if (++placed == next_offer) {
      monitor.offer(board.pieces());
      next_offer += std::max<std::size_t>(placed / 4, board.size() / 32 + 1);
    }
  }
  monitor.offer(board.pieces());
}

}  // namespace anchorpack::detail
