#include "squares/rect_tree.hpp"

#include <algorithm>
#include <utility>

namespace anchorpack::detail {
namespace {

Point64 doubled_centre(const Rect64& r) { return {r.x0 + r.x1, r.y0 + r.y1}; }

}  // namespace

void RectTree::build() {
  while (leaves_ * kLeafSize < items_.size()) leaves_ *= 2;
  divide(leaves_, 2 * leaves_);
  if (effort_.stopped()) return;
  slot_.resize(items_.size());
  for (Index i = 0; i < items_.size(); ++i) slot_[items_[i].number] = i;
  hulls_.resize(2 * leaves_);
  for (std::size_t node = hulls_.size() - 1; node > 0; --node) hulls_[node] = hull_below(node);
}

void RectTree::replace(Index number, const Rect64& rect) {
  items_[slot_[number]].rect = rect;
  for (std::size_t node = leaves_ + slot_[number] / kLeafSize; node > 0; node /= 2) {
    effort_.spend(4);
    const Rect64 fresh = hull_below(node);
    if (std::exchange(hulls_[node], fresh) == fresh) break;
  }
}

void RectTree::divide(std::size_t first_leaf, std::size_t last_leaf) {
  Item* const first = items_.data() + begin_of(first_leaf);
  Item* const last = items_.data() + begin_of(last_leaf);
  effort_.spend(3 * static_cast<std::size_t>(last - first));
  if (first == last || effort_.stopped()) return;
  if (last_leaf - first_leaf == 1) {
    // The order that nth_element leaves differs from one standard library to the next.
    std::sort(first, last, [](const Item& a, const Item& b) { return a.number < b.number; });
    return;
  }
  Rect64 spread = span_of(doubled_centre(first->rect), doubled_centre(first->rect));
  for (const Item* item = first; item != last; ++item) {
    spread = hull(spread, span_of(doubled_centre(item->rect), doubled_centre(item->rect)));
  }
  const auto key = [wide = spread.width() >= spread.height()](const Item& item) {
    const Point64 centre = doubled_centre(item.rect);
    return std::pair(wide ? centre.x : centre.y, item.number);
  };
  const std::size_t middle = (first_leaf + last_leaf) / 2;
  std::nth_element(first, items_.data() + begin_of(middle), last,
                   [&](const Item& a, const Item& b) { return key(a) < key(b); });
  divide(first_leaf, middle);
  divide(middle, last_leaf);
}

Rect64 RectTree::hull_below(std::size_t node) const {
  if (node < leaves_) return hull(hulls_[2 * node], hulls_[2 * node + 1]);
  Rect64 all = kNowhere;
  for (std::size_t i = begin_of(node); i < begin_of(node + 1); ++i) all = hull(all, items_[i].rect);
  return all;
}

}  // namespace anchorpack::detail
