#include "read/place.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "core/digits.hpp"

namespace anchorpack::detail {
namespace {

/// Turns the numbers that need no rounding into half-units.
class ExactScales {
 public:
  explicit ExactScales(int unit_exponent) {
    for (int shift = 0; shift <= 18; ++shift) {
      const int exponent = unit_exponent + shift;
      if (std::abs(exponent) > ShortNumber::kWidestExponent) continue;
      scales_[static_cast<std::uint8_t>(exponent)] = static_cast<Coord>(2 * power_of_ten(shift));
    }
  }

  /// The half-units from an origin in half-units; or a huge value, if it is not that simple.
  std::uint64_t offset(std::optional<ShortNumber> number, Int128 origin) const {
    const std::int64_t scale = number ? scales_[static_cast<std::uint8_t>(number->exponent)] : 0;
    if (scale == 0) return UINT64_MAX;
    const auto offset = static_cast<UInt128>(Int128{number->digits} * scale - origin);
    return offset <= UINT64_MAX ? static_cast<std::uint64_t>(offset) : UINT64_MAX;
  }

 private:
  std::array<std::int64_t, UINT8_MAX + 1> scales_{};  // by exponent; 0 where there is none
};

class Placer {
 public:
  Placer(const PointList& list, const ChosenBox& box) : list_(list), box_(box), frame_(box.frame) {}

  Changes place(Point64* out) {
    const auto width = static_cast<std::uint64_t>(frame_.width);
    const auto height = static_cast<std::uint64_t>(frame_.height);
    const auto snap = static_cast<std::uint64_t>(std::max(box_.snap.x, box_.snap.y));
    const ExactScales scales(frame_.exponent);
    const Int128 origin_x = 2 * frame_.origin_x;
    const Int128 origin_y = 2 * frame_.origin_y;
    for (std::size_t i = 0, size = list_.size(); i < size; ++i) {
      list_.read_ahead_of(i);
      const std::uint64_t x = scales.offset(list_.short_number(i, 0), origin_x);
      const std::uint64_t y = scales.offset(list_.short_number(i, 1), origin_y);
      const std::uint64_t depth = std::min({x, y, width - x, height - y});
      const bool settled = x <= width && y <= height && depth - 1 >= snap;  // 0 wraps round
      out[i] = settled ? Point64{static_cast<Coord>(x), static_cast<Coord>(y)} : adjust(i);
    }
    return std::move(changes_);
  }

 private:
  /// The half-units from the origin, rounded. Far values are clamped to where no snap reaches.
  Coord rounded_offset(const Decimal& number, Int128 origin) const {
    const std::optional<Int128> units = count_of(number, frame_.exponent);
    if (!units) return -2 * kMaxCoord;
    return 2 * static_cast<Coord>(std::clamp<Int128>(*units - origin, -kMaxCoord, kMaxCoord + 1));
  }

  [[gnu::noinline]] Point64 adjust(std::size_t i) {
    const Point point = list_.point(i);
    const Point64 p{rounded_offset(point.x, frame_.origin_x),
                    rounded_offset(point.y, frame_.origin_y)};
    const bool on_boundary = std::min({p.x, p.y, frame_.width - p.x, frame_.height - p.y}) == 0;
    const auto snapped = [&](const Decimal& number, Coord value, Coord length, Coord snap) {
      const bool stays = on_boundary || (!box_.snaps_whole_numbers && number.exponent() >= 0);
      const Coord side = value <= length - value ? 0 : length;
      const Coord slack = value < 0 || value > length ? box_.slack : 0;
      return std::abs(value - side) <= std::max(stays ? 0 : snap, slack) ? side : value;
    };
    const Point64 placed{snapped(point.x, p.x, frame_.width, box_.snap.x),
                         snapped(point.y, p.y, frame_.height, box_.snap.y)};
    if (std::min({placed.x, placed.y, frame_.width - placed.x, frame_.height - placed.y}) < 0) {
      changes_.outside.add(i, point);
      changes_.all_outside.push_back(i);
      return kOutside;
    }
    if (placed != p) {
      changes_.snapped.add(i, point);
    } else if (std::min(point.x.exponent(), point.y.exponent()) < frame_.exponent) {
      changes_.rounded.add(i, point);
    }
    return placed;
  }

  const PointList& list_;
  const ChosenBox& box_;
  const Frame frame_;
  Changes changes_;
};

}  // namespace

Changes place_points(const PointList& list, const ChosenBox& box, Point64* out) {
  return Placer(list, box).place(out);
}

}  // namespace anchorpack::detail
