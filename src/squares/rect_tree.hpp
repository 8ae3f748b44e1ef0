// The one spatial index of the square search.
#pragma once

#include <cstddef>
#include <vector>

#include "squares/effort.hpp"
#include "squares/quadrant.hpp"

namespace anchorpack::detail {

/// A balanced hierarchy of bounding rectangles over numbered rectangles. It is split by their first
/// centres, so it stays quick as long as replace() keeps each near its place.
class RectTree {
 public:
  /// Of rect_of(number) for the numbers below `count`, in O(n log n). If `effort` is stopped on the
  /// way, the tree must not be used.
  template <class RectOf>
  RectTree(std::size_t count, const RectOf& rect_of, Effort& effort) : effort_(effort) {
    items_.reserve(count);
    for (Index number = 0; number < count && !effort.stopped(); ++number) {
      items_.push_back({rect_of(number), number});
      effort.spend(1);
    }
    build();
  }

  /// The numbers in an order that keeps neighbours together, which is kind to the cache.
  Index number_at(Index position) const { return items_[position].number; }
  const Rect64& operator[](Index number) const { return items_[slot_[number]].rect; }
  void replace(Index number, const Rect64& rect);

  /// Calls visit(number) for the rectangles that overlap `window`, which `visit` may shrink.
  template <class Visit>
  void for_each(const Rect64& window, const Visit& visit) const {
    descend(1, window, visit);
  }

  /// The least of `limit` and every room(number), given that no room(number) is below
  /// quadrant.room_before() of that rectangle.
  template <class Room>
  Coord least_room(const Quadrant& quadrant, Coord limit, const Room& room) const {
    if (limit > 0) approach(1, quadrant, limit, room);
    return limit;
  }

 private:
  struct Item {
    Rect64 rect;
    Index number;
  };

  static constexpr std::size_t kLeafSize = 8;

  // Node k has the children 2k and 2k + 1; the last `leaves_` nodes hold kLeafSize items each.
  std::size_t begin_of(std::size_t leaf) const {
    return std::min((leaf - leaves_) * kLeafSize, items_.size());
  }
  void build();
  void divide(std::size_t first_leaf, std::size_t last_leaf);
  Rect64 hull_below(std::size_t node) const;

  template <class Visit>
  void descend(std::size_t node, const Rect64& window, const Visit& visit) const {
    effort_.spend(1);
    if (!overlap(hulls_[node], window)) return;
    if (node < leaves_) {
      descend(2 * node, window, visit);
      descend(2 * node + 1, window, visit);
      return;
    }
    effort_.spend(kLeafSize);
    for (std::size_t i = begin_of(node), end = begin_of(node + 1); i < end; ++i) {
      if (overlap(items_[i].rect, window)) visit(items_[i].number);
    }
  }

  template <class Room>
  void approach(std::size_t node, const Quadrant& quadrant, Coord& limit, const Room& room) const {
    if (node >= leaves_) {
      effort_.spend(kLeafSize);
      for (std::size_t i = begin_of(node), end = begin_of(node + 1); i < end; ++i) {
        if (quadrant.room_before(items_[i].rect) < limit) {
          limit = std::min(limit, room(items_[i].number));
        }
      }
      return;
    }
    effort_.spend(3);
    const Coord left = quadrant.room_before(hulls_[2 * node]);
    const Coord right = quadrant.room_before(hulls_[2 * node + 1]);
    const std::size_t nearer = 2 * node + (right < left ? 1 : 0);
    if (std::min(left, right) < limit) approach(nearer, quadrant, limit, room);
    if (std::max(left, right) < limit) approach(nearer ^ 1U, quadrant, limit, room);
  }

  Effort& effort_;
  std::size_t leaves_ = 1;
  std::vector<Item> items_;
  std::vector<Index> slot_;  // of each number in items_
  std::vector<Rect64> hulls_;
};

}  // namespace anchorpack::detail
