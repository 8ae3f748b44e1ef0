#include "read/choose_box.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/digits.hpp"
#include "core/parallel.hpp"
#include "core/wording.hpp"

namespace anchorpack::detail {
namespace {

constexpr int kSnapExponent = -12;  // of the default distance, as a share of the box's extent

std::optional<Rect> bounding_box(const Draft& draft) {
  std::vector<std::optional<Rect>> of_parts(draft.parts.size());
  parallel_for(draft.parts.size(), draft.read_options.threads,
               [&](std::size_t part) { of_parts[part] = draft.parts[part].bounds(); });
  if (of_parts.size() == 1) return of_parts.front();
  PointList corners;
  for (const std::optional<Rect>& rect : of_parts) {
    if (!rect) continue;
    corners.add(Point{rect->x0, rect->y0}, 0);
    corners.add(Point{rect->x1, rect->y1}, 0);
  }
  return corners.bounds();
}

/// The whole half-units in a length, up to the longest.
Coord floor_length(const Decimal& length, int exponent) {
  Int128 units = count_of(length, exponent).value_or(kMaxCoord);
  if (units < kMaxCoord && Decimal::scaled(units, exponent) > length) --units;
  return 2 * static_cast<Coord>(std::min<Int128>(units, kMaxCoord / 2));
}

bool unit_square_holds(const Rect& bounds, const std::optional<Decimal>& snap) {
  constexpr int kFinest = -18;
  const Int128 reach = floor_length(snap.value_or(Decimal::scaled(1, kSnapExponent)), kFinest) / 2;
  const Decimal least = Decimal::scaled(-reach, kFinest);
  const Decimal most = Decimal::scaled(power_of_ten(-kFinest) + reach, kFinest);
  return std::min(bounds.x0, bounds.y0) >= least && std::max(bounds.x1, bounds.y1) <= most;
}

/// Points in a small patch, or in a thin strip, were more likely measured in some other box.
bool fills_little_of_unit_square(const Rect& bounds) {
  const double width = bounds.x1.to_double() - bounds.x0.to_double();
  const double height = bounds.y1.to_double() - bounds.y0.to_double();
  const auto [shorter, longer] = std::minmax(width, height);
  return (longer > 0 && longer < 0.4) || (shorter > 1e-9 && shorter < 0.1);
}

/// The same, but for some width or height where it has none.
Rect never_flat(Rect box) {
  const double width = box.x1.to_double() - box.x0.to_double();
  const double height = box.y1.to_double() - box.y0.to_double();
  const auto widen = [&](Decimal& low, Decimal& high) {
    if (low != high) return;
    const double span = std::max({width, height, 1e-15 * std::abs(low.to_double()), 1e-9});
    low = rounded_sum(low, -span, span);
    high = rounded_sum(high, span, span);
  };
  widen(box.x0, box.x1);
  widen(box.y0, box.y1);
  return box;
}

std::pair<Rect, BoxSource> box_of(Draft& draft) {
  if (draft.read_options.box) return {*draft.read_options.box, BoxSource::given};
  if (draft.box) return {*draft.box, BoxSource::file};
  const std::optional<Rect> bounds = bounding_box(draft);
  if (bounds && draft.request.finds_own_box) return {never_flat(*bounds), BoxSource::bounding_box};
  if (!bounds || unit_square_holds(*bounds, draft.read_options.snap)) {
    if (bounds && fills_little_of_unit_square(*bounds)) {
      draft.notes.push_back(fmt::format(
          "took the unit square as the box, though the points span only {}; --box gives another",
          describe(*bounds)));
    }
    return {Rect{0, 0, 1, 1}, BoxSource::unit_square};
  }
  return {*bounds, BoxSource::bounding_box};
}

}  // namespace

ChosenBox choose_box(Draft& draft) {
  std::optional<Decimal>& snap = draft.read_options.snap;
  if (snap && *snap < 0) throw OptionError(fmt::format("--snap {} is negative", snap->str()));
  const auto [box, source] = box_of(draft);
  if (box.x0 >= box.x1 || box.y0 >= box.y1) {
    throw draft.error(
        0, source == BoxSource::bounding_box
               ? fmt::format("the points' bounding box, {}, is flat: give the box with --box",
                             describe(box))
               : fmt::format("the box {} is flat or inside out: it needs x0 < x1 and y0 < y1",
                             describe(box)));
  }

  int wanted =
      std::min({box.x0.exponent(), box.y0.exponent(), box.x1.exponent(), box.y1.exponent()});
  for (const PointList& part : draft.parts) wanted = std::min(wanted, part.finest_exponent());
  std::optional<Frame> fitted;
  for (int exponent = wanted; !fitted; ++exponent) fitted = Frame::of(box, exponent);
  if (fitted->width == 0 || fitted->height == 0) {
    throw draft.error(0, fmt::format("the box {} is too thin: its shorter side vanishes in the 18 "
                                     "digits kept across the longer one",
                                     describe(box)));
  }

  // A box can round down to a size that holds one more digit. Take it, as reading the input again
  // with the rounded box would.
  ChosenBox chosen{fitted->refined(wanted), source};
  const Frame& frame = chosen.frame;
  // The points that this rounding left outside must be snapped back.
  if (frame.exponent != fitted->exponent) {
    chosen.slack = floor_length(fitted->length(1), frame.exponent);
    if (snap) snap = std::max(*snap, fitted->length(1));
  }
  if (frame.box() != box) {
    draft.notes.push_back(fmt::format("the box was rounded to {}, to keep 18 digits across it",
                                      describe(frame.box())));
  }
  const auto reach = [&](Coord extent) {
    if (!snap && draft.request.finds_own_box) return Coord{0};
    return snap ? floor_length(*snap, frame.exponent)
                : extent / static_cast<Coord>(power_of_ten(-kSnapExponent));
  };
  chosen.snap = {reach(frame.width), reach(frame.height)};
  // The default is there for floating-point noise, and a whole number shows none.
  chosen.snaps_whole_numbers = snap.has_value();
  return chosen;
}

}  // namespace anchorpack::detail
