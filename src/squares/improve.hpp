// Local search on a packing of squares.
#pragma once

#include <cstdint>
#include <vector>

#include "core/monitor.hpp"
#include "core/random.hpp"
#include "squares/board.hpp"

namespace anchorpack::detail {

/// Annealing. A move forces a random square into the packing, cuts back the squares in its way,
/// and fills the room that this frees with the largest squares first. It is taken back if it loses
/// more than a random part of the forced square, which shrinks to nothing over a run.
class Improver {
 public:
  Improver(Board& board, Monitor& monitor, std::uint64_t seed, Effort& effort)
      : board_(board), monitor_(monitor), random_(seed), effort_(effort), listed_(board.size()) {}

  /// Starts from the packing on the board, which must be valid, and offers what it finds.
  void run(std::uint64_t work);

 private:
  /// Among equal squares, those nearest one corner of the box go first, and so end up side by side.
  struct Bid {
    Square square{};
    Coord distance = 0;
  };

  void move(double tolerance);
  Square random_square();
  bool force(const Square& square);
  void refill();
  void bid_near_freed_room();
  void bid(const Square& square);
  void put(const Square& square);

  Board& board_;
  Monitor& monitor_;
  Random random_;
  Effort& effort_;

  // Of the move at hand.
  std::vector<Square> replaced_;
  std::vector<Rect64> freed_;
  std::vector<Index> near_;
  std::vector<bool> listed_;  // In near_.
  std::vector<Bid> bids_;     // A heap.
  Quadrant view_;             // For Bid::distance.
};

}  // namespace anchorpack::detail
