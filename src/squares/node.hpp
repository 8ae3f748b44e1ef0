// Branch and bound over pockets.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "squares/leaf.hpp"
#include "squares/rounding.hpp"

namespace anchorpack::detail {

/// A pocket and the search for its best packing, which can be left and taken up again.
///
/// A leaf tightens its relaxation while that pays. Then it falls into parts, whose areas add up, or
/// into two cases, of which the better counts. Packings that do not exceed `need` are given up on
/// the way, so `need` must never fall from one call to the next.
class Node {
 public:
  explicit Node(Pocket pocket);
  Node(Leaf leaf, Area bound);

  /// Works until the turn is over or nothing is open: on the highest bounds first while memory
  /// lasts, and depth first after that. Returns the last packing that it made of the whole pocket,
  /// which may be a good start for local search even if it is not the best.
  std::optional<Packing> search(const Problem& problem, Area need, Effort& effort);

  /// No packing exceeds all of this, best() and `need`. Negative when nothing is open.
  Area open_bound() const { return bound_; }
  const std::optional<Packing>& best() const { return best_; }

 private:
  enum class Kind : std::uint8_t { leaf, cases, parts };

  /// What all nodes of one search share.
  struct Context {
    const Problem& problem;
    Effort& effort;
    std::size_t bytes = 0;  // Held by the whole tree.
    int depth = 0;
    bool whole = true;  // The node at hand is not in a part.
    std::optional<Packing> draft{};
  };

  /// Until the bound is at most `target`.
  void advance(Context& context, Area need, Area target);
  void advance_cases(Context& context, Area need, Area target);
  void advance_parts(Context& context, Area need, Area target);
  void advance_leaf(Context& context, Area need);
  void apply_estimate(const Context& context, Area need);
  void fall_apart(std::vector<Pocket> parts, Effort& effort);
  void assemble_parts();
  void close();
  void count_bytes(Context& context);

  void keep(const std::optional<Packing>& packing);
  Area found() const { return best_ ? best_->area : -1; }
  Area ceiling() const { return std::max(bound_, found()); }

  Kind kind_ = Kind::leaf;
  Area bound_;
  std::optional<Packing> best_;
  Leaf leaf_;
  std::vector<Node> children_;
  Packing settled_;        // The parts that are solved.
  std::size_t bytes_ = 0;  // With those of the children.
};

}  // namespace anchorpack::detail
