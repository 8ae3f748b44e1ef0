#include "squares/search.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "squares/greedy.hpp"
#include "squares/improve.hpp"
#include "squares/node.hpp"
#include "squares/seating.hpp"

namespace anchorpack::detail {
namespace {

/// The first turn of local search, for each point: a few moves.
constexpr std::uint64_t kFirstTurn = 5000;
/// Above this, branch and bound would need too much memory, and only local search goes on.
constexpr Index kMostPointsToProve = 100'000;

/// Above this the greedy packing takes a second or more, so a quicker one comes first.
constexpr Index kManyPoints = 200'000;

/// Gives each point in turn its largest square, offers that, and clears the board again.
void offer_quick_packing(Board& board, Monitor& monitor, Effort& effort) {
  const Index between_offers = board.size() / 8 + 1;
  for (Index position = 0; position < board.size() && !effort.stopped(); ++position) {
    board.put(board.largest(board.point_at(position)));
    if ((board.size() - 1 - position) % between_offers == 0) monitor.offer(board.pieces());
  }
  board.load({}, effort);
}

class Search {
 public:
  Search(Board& board, Monitor& monitor, std::uint64_t seed, Effort& effort)
      : board_(board),
        monitor_(monitor),
        effort_(effort),
        improver_(board, monitor, seed, effort) {}

  void run() {
    std::uint64_t turn = kFirstTurn * board_.size();
    bool improving = true;
    for (; !effort_.stopped() && !monitor_.proved(); turn += turn / 4) {
      const std::optional<Area> before = monitor_.area();
      improve(monitor_.best(), improving ? turn : turn / 8);
      improving = monitor_.area() > before || !root_;
      if (board_.size() <= kMostPointsToProve) prove(2 * turn);
    }
  }

 private:
  void improve(std::span<const Piece64> start, std::uint64_t work) {
    if (effort_.stopped() || monitor_.proved()) return;
    board_.load(start, effort_);
    improver_.run(work);
  }

  void prove(std::uint64_t work) {
    if (!root_ && !effort_.stopped()) plant_root();
    if (effort_.stopped() || monitor_.proved()) return;
    const std::uint64_t start = effort_.spent();
    effort_.start_turn(work);
    const std::optional<Packing> draft = root_->search(board_.problem(), *monitor_.area(), effort_);
    if (const auto& best = root_->best(); best && best->area > monitor_.area()) {
      monitor_.offer(board_.pieces_of(best->squares));
    }
    monitor_.tighten(root_->open_bound());
    if (draft) improve(board_.pieces_of(draft->squares), (effort_.spent() - start) / 8);
  }

  /// There is a packing by now, so the pocket exists.
  void plant_root() {
    std::vector<Index> points(board_.size());
    std::iota(points.begin(), points.end(), 0);
    const auto room = [&](Index point, Corner corner) {
      return board_.room_if_empty(point, corner);
    };
    root_.emplace(pocket_of(board_, std::move(points), effort_, room).value());
  }

  Board& board_;
  Monitor& monitor_;
  Effort& effort_;
  Improver improver_;
  std::optional<Node> root_;
};

}  // namespace

void search_squares(const Problem& problem, Monitor& monitor, std::uint64_t seed) {
  Effort effort(monitor);
  Board board(problem, effort);
  if (problem.every_point) {
    if (!seat_every_point(board, monitor, effort)) return;
    monitor.offer(board.pieces());
  } else if (board.size() > kManyPoints) {
    offer_quick_packing(board, monitor, effort);
  }
  fill_greedily(board, monitor, effort);
  Search(board, monitor, seed, effort).run();
}

}  // namespace anchorpack::detail
