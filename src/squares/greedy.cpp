#include "squares/greedy.hpp"

#include <queue>
#include <vector>

namespace anchorpack::detail {
namespace {

struct ComesLater {
  bool operator()(const Square& a, const Square& b) const {
    return a.side != b.side ? a.side < b.side : a.point > b.point;
  }
};

}  // namespace

void greedy_squares(const Problem& problem, Monitor& monitor) {
  Effort effort(monitor);
  Board board(problem, effort);
  fill_greedily(board, monitor, effort);
}

void fill_greedily(Board& board, Monitor& monitor, Effort& effort) {
  const bool was_empty = board.area() == 0;
  std::priority_queue<Square, std::vector<Square>, ComesLater> queue;
  Area bound = 0;
  for (Index point = 0; point < board.size(); ++point) {
    if (effort.stopped()) return;
    const Square square = board.largest(point);
    if (square.side > 0) queue.push(square);
    bound = std::min(bound + squared(square.side), monitor.bound());
  }
  if (was_empty) monitor.tighten(bound);

  // Room only shrinks, so a square at the head of the queue that still fits is the largest of all.
  std::size_t placed = 0;
  std::size_t next_offer = 1;
  while (!queue.empty() && !effort.stopped()) {
    const Square hoped = queue.top();
    queue.pop();
    if (board.room(hoped.point, hoped.corner, hoped.side) < hoped.side) {
      if (const Square square = board.largest(hoped.point); square.side > 0) queue.push(square);
      continue;
    }
    board.put(hoped);
    // The monitor sets time aside for the pieces that it holds, so it must not fall far behind.
    if (++placed == next_offer) {
      monitor.offer(board.pieces());
      next_offer += std::max<std::size_t>(placed / 4, board.size() / 32 + 1);
    }
  }
  monitor.offer(board.pieces());
}

}  // namespace anchorpack::detail
