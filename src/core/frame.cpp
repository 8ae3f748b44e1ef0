#include "core/frame.hpp"

#include "core/digits.hpp"

namespace anchorpack::detail {

std::optional<Frame> Frame::of(const Rect& box, int exponent) {
  std::array<Int128, 4> units{};
  const std::array corners{box.x0, box.y0, box.x1, box.y1};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const std::optional<Int128> count = count_of(corners[i], exponent);
    if (!count || digit_count(*count) > kCornerDigits) return {};
    units[i] = *count;
  }
  const Int128 width = 2 * (units[2] - units[0]);
  const Int128 height = 2 * (units[3] - units[1]);
  if (width > kMaxCoord || height > kMaxCoord) return {};
  return Frame{exponent, units[0], units[1], static_cast<Coord>(width), static_cast<Coord>(height)};
}

void Frame::append_point(std::string& out, Point64 p, std::string_view between) const {
  append_decimal(out, tenths(origin_x, p.x), exponent - 1);
  out += between;
  append_decimal(out, tenths(origin_y, p.y), exponent - 1);
}

Frame Frame::refined(int wanted) const {
  Frame finest = *this;
  while (finest.exponent > wanted) {
    const std::optional<Frame> finer = of(box(), finest.exponent - 1);
    if (!finer) break;
    finest = *finer;
  }
  return finest;
}

}  // namespace anchorpack::detail
