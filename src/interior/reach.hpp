// The region in which a point may put its piece.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <vector>

#include "core/problem.hpp"
#include "interior/effort.hpp"

namespace anchorpack::detail::interior {

constexpr std::array<Corner, 4> kCorners{Corner::lower_left, Corner::lower_right,
                                         Corner::upper_left, Corner::upper_right};

constexpr Rect64 hull(const Rect64& a, const Rect64& b) {
  return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
}

struct Size {
  Coord width, height;
  Area area() const { return Area{width} * height; }
};

/// The union of the pieces that have one point as one given corner: a staircase.
struct Reach {
  Index point = 0;
  Point64 anchor{};
  Corner corner = Corner::lower_left;
  /// The maximal pieces, by rising width and so by falling height. None is empty.
  std::vector<Size> steps{};

  Piece64 piece(Size size) const {
    return piece_between(point, anchor,
                         {is_right(corner) ? anchor.x - size.width : anchor.x + size.width,
                          is_upper(corner) ? anchor.y - size.height : anchor.y + size.height});
  }

  /// The size of the piece that reaches the box's far corner.
  Size room(const Rect64& box) const {
    return {is_right(corner) ? anchor.x - box.x0 : box.x1 - anchor.x,
            is_upper(corner) ? anchor.y - box.y0 : box.y1 - anchor.y};
  }

  /// The narrowest of the largest pieces, or an empty size if there is no piece.
  Size largest() const {
    Size best{0, 0};
    for (const Size step : steps) {
      if (step.area() > best.area()) best = step;
    }
    return best;
  }

  /// The first step that is wider than `width`.
  std::vector<Size>::const_iterator beyond(Coord width) const {
    return std::partition_point(steps.begin(), steps.end(),
                                [&](Size step) { return step.width <= width; });
  }

  /// Whether some piece is both wider and higher than `size`.
  bool exceeds(Size size) const {
    const auto step = beyond(size.width);
    return step != steps.end() && step->height > size.height;
  }

  /// Gives up the pieces that are both wider and higher than `size`.
  void cut(Size size);
};

/// Visits the reach of each point and allowed corner, where only the points are in the way.
/// Expected time O(n log n) plus the number of steps, which is about ln n a reach on uniform
/// points.
void for_each_reach(const Problem& problem, Effort& effort,
                    const std::function<void(const Reach&)>& visit);

}  // namespace anchorpack::detail::interior
