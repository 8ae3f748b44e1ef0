#include "squares/node.hpp"

#include <algorithm>
#include <utility>

#include "squares/small_pocket.hpp"

namespace anchorpack::detail {
namespace {

/// Beyond these the search goes depth first, and beyond the greater ones it stops branching.
constexpr std::size_t kBytesForBestFirst = std::size_t{128} << 20U;
constexpr std::size_t kMaxBytes = 2 * kBytesForBestFirst;
constexpr int kDepthForBestFirst = 200;
constexpr int kMaxDepth = 500;
/// Each descent from the root lowers the bound by one part in this many of the gap.
constexpr int kDescents = 8;

void append(Packing& to, const Packing& more) {
  to.squares.insert(to.squares.end(), more.squares.begin(), more.squares.end());
  to.area += more.area;
}

}  // namespace

Node::Node(Pocket pocket) : bound_(plain_bound(pocket)), leaf_(std::move(pocket)) {}

Node::Node(Leaf leaf, Area bound) : bound_(bound), leaf_(std::move(leaf)), bytes_(leaf_.bytes()) {}

std::optional<Packing> Node::search(const Problem& problem, Area need, Effort& effort) {
  Context context{problem, effort, bytes_};
  while (bound_ >= 0 && !effort.turn_over()) {
    need = std::max(need, found());
    advance(context, need, bound_ - 1 - (bound_ - need) / kDescents);
  }
  return std::move(context.draft);
}

void Node::advance(Context& context, Area need, Area target) {
  ++context.depth;
  for (;;) {
    need = std::max(need, found());
    if (bound_ <= need) close();
    count_bytes(context);
    const bool best_first =
        context.bytes < kBytesForBestFirst && context.depth < kDepthForBestFirst;
    const Area aim = best_first ? std::max(need, target) : need;
    if (bound_ <= aim || context.effort.turn_over()) break;
    const std::size_t bytes = context.bytes;
    switch (kind_) {
      case Kind::leaf: advance_leaf(context, need); break;
      case Kind::cases: advance_cases(context, need, aim); break;
      case Kind::parts: advance_parts(context, need, aim); break;
    }
    context.bytes = bytes;  // What the children added comes back in count_bytes().
  }
  --context.depth;
}

void Node::advance_cases(Context& context, Area need, Area target) {
  const std::size_t k = children_[0].bound_ > target ? 0 : 1;
  children_[k].advance(context, need, target);
  keep(children_[k].best_);
  bound_ = std::min(bound_, std::max(children_[0].bound_, children_[1].bound_));
  if (children_[k].bound_ >= 0) return;
  Node other = std::move(children_[1 - k]);
  other.keep(best_);
  other.bound_ = bound_;
  other.bytes_ = bytes_;
  *this = std::move(other);
}

/// Each part must make up what the others cannot. The smallest, which is last, goes first.
void Node::advance_parts(Context& context, Area need, Area target) {
  const bool whole = std::exchange(context.whole, false);
  Area total = settled_.area;
  for (const Node& part : children_) total += part.ceiling();
  while (!children_.empty() && total > target && !context.effort.turn_over()) {
    Node& part = children_.back();
    const Area others = total - part.ceiling();
    part.advance(context, std::max<Area>(need - others, -1), target - others);
    total = part.ceiling() < 0 ? -1 : others + part.ceiling();
    if (part.bound_ >= 0 || total <= need) break;
    append(settled_, *part.best_);
    children_.pop_back();
  }
  context.whole = whole;
  context.effort.spend(children_.size());
  bound_ = std::min(bound_, total);
  assemble_parts();
}

void Node::assemble_parts() {
  Area area = settled_.area;
  for (const Node& part : children_) {
    if (!part.best_) return;
    area += part.found();
  }
  if (area <= found()) return;
  best_ = settled_;
  for (const Node& part : children_) append(*best_, *part.best_);
}

void Node::advance_leaf(Context& context, Area need) {
  Effort& effort = context.effort;
  if (leaf_.estimate()) return apply_estimate(context, need);
  if (!leaf_.simplify(effort)) return close();
  const Pocket& pocket = leaf_.pocket();
  bound_ = std::min(bound_, plain_bound(pocket));
  if (bound_ <= need || effort.stopped()) return;
  std::vector<Pocket> parts = split(pocket, effort);
  if (effort.stopped()) return;
  if (parts.size() != 1 || is_small(pocket)) return fall_apart(std::move(parts), effort);

  leaf_.relax(need, effort);
  if (!leaf_.estimate()) return effort.end_turn();
  bound_ = std::min(bound_, leaf_.estimate()->bound);
  if (bound_ <= need || effort.stopped()) return;
  auto packing = round_shares(context.problem, pocket, leaf_.estimate()->shares, effort);
  keep(packing);
  if (context.whole && packing) context.draft = std::move(packing);
  // At the end of a turn the estimate waits, for local search may well raise the need.
  if (bound_ > found() && !effort.turn_over()) apply_estimate(context, std::max(need, found()));
}

void Node::apply_estimate(const Context& context, Area need) {
  if (!leaf_.stalled() || context.bytes > kMaxBytes || context.depth > kMaxDepth) {
    return leaf_.apply_estimate(need);
  }
  const Candidate choice = most_doubtful(leaf_.pocket(), leaf_.estimate()->shares);
  leaf_.apply_estimate(need);
  for (Leaf& leaf : leaf_.cases(choice)) children_.emplace_back(std::move(leaf), bound_);
  leaf_ = {};
  kind_ = Kind::cases;
}

void Node::fall_apart(std::vector<Pocket> parts, Effort& effort) {
  for (const Pocket& part : parts) {
    if (!is_small(part)) continue;
    const std::optional<Packing> packing = solve_small(part);
    if (!packing) return close();
    append(settled_, *packing);
  }
  std::erase_if(parts, is_small);
  std::reverse(parts.begin(), parts.end());
  for (Leaf& leaf : leaf_.divide(std::move(parts), effort)) {
    const Area bound = effort.stopped() ? bound_ : leaf.quick_bound(effort);
    if (bound < 0) return close();
    children_.emplace_back(std::move(leaf), bound);
  }
  leaf_ = {};
  kind_ = Kind::parts;
}

void Node::close() {
  bound_ = -1;
  leaf_ = {};
  children_.clear();
}

void Node::count_bytes(Context& context) {
  const std::size_t squares = settled_.squares.size() + (best_ ? best_->squares.size() : 0);
  std::size_t bytes = 400 + 16 * squares + leaf_.bytes();
  for (const Node& child : children_) bytes += child.bytes_;
  context.bytes += bytes - std::exchange(bytes_, bytes);
}

void Node::keep(const std::optional<Packing>& packing) {
  if (packing && packing->area > found()) best_ = packing;
}

}  // namespace anchorpack::detail
