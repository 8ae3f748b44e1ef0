#include "read/point_list.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

#include "core/digits.hpp"
#include "core/unicode.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

/// For each exponent, the least and the greatest digits that came with it.
class DigitRanges {
 public:
  void widen(ShortNumber number) {
    Range& range = ranges_[static_cast<std::uint8_t>(number.exponent)];
    if (number.digits < range.least) range.least = number.digits;
    if (number.digits > range.most) range.most = number.digits;
  }

  template <class Visit>
  void for_each_end(Visit visit) const {
    constexpr int kWidest = ShortNumber::kWidestExponent;
    for (int exponent = -kWidest; exponent <= kWidest; ++exponent) {
      const Range& range = ranges_[static_cast<std::uint8_t>(exponent)];
      if (range.least > range.most) continue;
      visit(Decimal::scaled(range.least, exponent));
      visit(Decimal::scaled(range.most, exponent));
    }
  }

 private:
  struct Range {
    std::int64_t least = INT64_MAX;
    std::int64_t most = INT64_MIN;
  };
  std::array<Range, UINT8_MAX + 1> ranges_;
};

}  // namespace

void PointList::reserve(std::size_t points) {
  digits_.resize(std::max(points, size_));
  exponents_.resize(digits_.size());
}

void PointList::drop_coordinates() {
  digits_ = decltype(digits_)();
  exponents_ = decltype(exponents_)();
}

ShortNumber PointList::shorten(const Decimal& number) {
  const auto digits = static_cast<std::int64_t>(number.digits());
  if (digits == number.digits() && std::abs(number.exponent()) <= ShortNumber::kWidestExponent) {
    return {digits, static_cast<std::int8_t>(number.exponent())};
  }
  long_numbers_.push_back(number);
  return {static_cast<std::int64_t>(long_numbers_.size()) - 1, kLong};
}

void PointList::add(const Point& point, std::size_t line) {
  const ShortNumber x = shorten(point.x);
  add(x, shorten(point.y), line);
}

bool PointList::add(std::string_view x, std::string_view y, std::size_t line,
                    std::array<char, 2> marks) {
  const std::optional<Decimal> x_value = read_number(x, marks[0]);
  const std::optional<Decimal> y_value = read_number(y, marks[1]);
  if (x_value && y_value) {
    add({*x_value, *y_value}, line);
    return true;
  }
  reject({line, x_value ? "y " + why_no_number(y, marks[1]) : "x " + why_no_number(x, marks[0])});
  return false;
}

void PointList::set_id(std::string_view id) {
  if (id.empty()) return;
  if (ids_.empty()) {
    ids_.ends.reserve(digits_.size());
    ids_.text.reserve(digits_.size() * 16);
  }
  while (ids_.ends.size() + 1 < size()) ids_.push_back("");
  if (is_utf8(id)) {
    ids_.push_back(id);
  } else {
    ids_.push_back(to_utf8(id));
    has_windows_ids_ = true;
  }
}

void PointList::set_fields(std::span<const std::string_view> cells) {
  while (fields_.ends.size() < size() * cells.size()) {
    for (const std::string_view cell : cells) fields_.push_back(to_utf8(cell));
  }
}

void PointList::remove_last() {
  --size_;
  if (ids_.ends.size() > size()) ids_.ends.pop_back();
}

void PointList::reject(InvalidRow rejection) {
  rejected_.push_back(size());
  rejected_lines_.push_back(rejection.line);
  if (!rejection_ || rejection.fatal) rejection_ = std::move(rejection);
}

void PointList::shift_lines(std::size_t lines) {
  for (LineMark& mark : lines_) mark.line += lines;
  for (std::size_t& line : rejected_lines_) line += lines;
  if (rejection_) rejection_->line += lines;
}

Decimal PointList::number(std::size_t i, std::size_t axis) const {
  if (const auto number = short_number(i, axis)) {
    return Decimal::scaled(number->digits, number->exponent);
  }
  return long_numbers_[static_cast<std::size_t>(digits_[i][axis])];
}

double PointList::roughly(std::size_t i, std::size_t axis) const {
  const std::optional<ShortNumber> plain = short_number(i, axis);
  if (!plain || plain->exponent > 0 || plain->exponent < -18) return number(i, axis).to_double();
  const auto scale = static_cast<std::int64_t>(power_of_ten(-plain->exponent));
  return static_cast<double>(plain->digits) / static_cast<double>(scale);
}

std::size_t PointList::line(std::size_t i) const {
  const auto after = std::partition_point(lines_.begin(), lines_.end(),
                                          [i](const LineMark& mark) { return mark.point <= i; });
  return after[-1].line + (i - after[-1].point);
}

void PointList::list_lines(std::vector<LineSpan>& spans) const {
  for (std::size_t i = 0; i < lines_.size() && lines_[i].point < size_; ++i) {
    const std::size_t end = i + 1 < lines_.size() ? lines_[i + 1].point : size_;
    spans.push_back({lines_[i].line, lines_[i].line + (end - lines_[i].point) - 1});
  }
  for (const std::size_t line : rejected_lines_) spans.push_back({line, line});
}

int PointList::finest_exponent() const {
  std::int8_t finest_short = kLong;
  for (const auto& [x, y] : std::span(exponents_).first(size_))
    finest_short = std::min(finest_short, std::min(x, y));
  int finest = +finest_short;
  for (const Decimal& number : long_numbers_) finest = std::min(finest, number.exponent());
  return finest;
}

std::optional<Rect> PointList::bounds() const {
  if (size_ == 0) return {};
  const Point first = point(0);
  std::array<Decimal, 2> least{first.x, first.y};
  std::array<Decimal, 2> most = least;
  const auto take = [&](const Decimal& value, std::size_t axis) {
    least[axis] = std::min(least[axis], value);
    most[axis] = std::max(most[axis], value);
  };
  // Comparing decimals is slow, so it is left to the extremes among the numbers of each exponent.
  std::array<DigitRanges, 2> ranges;
  for (std::size_t i = 0; i < size_; ++i) {
    read_ahead_of(i);
    ranges[0].widen({digits_[i][0], exponents_[i][0]});
    ranges[1].widen({digits_[i][1], exponents_[i][1]});
  }
  for (std::size_t axis = 0; axis < 2; ++axis) {
    ranges[axis].for_each_end([&](const Decimal& end) { take(end, axis); });
    for (std::size_t i = 0; i < size_ && !long_numbers_.empty(); ++i) {
      if (exponents_[i][axis] == kLong) take(number(i, axis), axis);
    }
  }
  return Rect{least[0], least[1], most[0], most[1]};
}

}  // namespace anchorpack::detail
