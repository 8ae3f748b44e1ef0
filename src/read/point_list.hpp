// Points as they were read, exact and compact, before the box gives them a common unit.
#pragma once

#include <array>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/big_vector.hpp"
#include "core/instance_data.hpp"
#include "core/read_ahead.hpp"
#include "read/ledger.hpp"

namespace anchorpack::detail {

/// digits * 10^exponent, for the numbers that fit, which are nearly all. Trailing zeros may stay.
struct ShortNumber {
  static constexpr int kWidestExponent = 100;
  std::int64_t digits;
  std::int8_t exponent;
};

/// A row that holds no point.
struct InvalidRow {
  std::size_t line = 0;
  std::string why;
  bool fatal = false;  ///< Reading cannot go on past it, so it cannot be skipped.
};

/// Takes 18 bytes a point, and the ids.
class PointList {
 public:
  void reserve(std::size_t points);

  /// `line` is 0 where the points come from no text.
  void add(ShortNumber x, ShortNumber y, std::size_t line) {
    if (line != next_line_) lines_.push_back({size_, line});
    next_line_ = line + 1;
    if (size_ == digits_.size()) reserve(2 * size_ + 8);
    digits_[size_] = {x.digits, y.digits};
    exponents_[size_++] = {x.exponent, y.exponent};
  }
  void add(const Point& point, std::size_t line);
  /// Adds the point that two texts spell with these decimal marks, or rejects the row. Says which.
  bool add(std::string_view x, std::string_view y, std::size_t line,
           std::array<char, 2> marks = {'.', '.'});
  /// Gives the last point an id, in UTF-8 or Windows-1252.
  void set_id(std::string_view id);
  /// Gives these cells to each point that has none yet. Every call must bring equally many.
  void set_fields(std::span<const std::string_view> cells);
  void remove_last();
  void reject(InvalidRow rejection);
  /// For a list that was read from the middle of a text: adds the lines that came before it.
  void shift_lines(std::size_t lines);

  /// Frees the coordinates, so that their memory can serve again. The lines and ids stay.
  void drop_coordinates();

  std::size_t size() const { return size_; }
  Point point(std::size_t i) const { return {number(i, 0), number(i, 1)}; }
  /// Coordinate 0 or 1 of a point, unless it needs a full Decimal.
  std::optional<ShortNumber> short_number(std::size_t i, std::size_t axis) const {
    if (exponents_[i][axis] == kLong) return {};
    return ShortNumber{digits_[i][axis], exponents_[i][axis]};
  }
  /// The same as a double, quickly and perhaps not the nearest.
  double roughly(std::size_t i, std::size_t axis) const;
  /// For a pass over all points that has come to this one.
  void read_ahead_of(std::size_t i) const { read_ahead(digits_[i]); }
  std::size_t line(std::size_t i) const;
  /// Appends the lines of the points and of the rejected rows.
  void list_lines(std::vector<LineSpan>& spans) const;
  /// The cells count through all points.
  std::string_view field(std::size_t cell) const {
    return cell < fields_.ends.size() ? fields_[cell] : "";
  }
  bool has_ids() const { return !ids_.empty(); }
  std::string_view id(std::size_t i) const { return i < ids_.ends.size() ? ids_[i] : ""; }
  std::size_t id_bytes() const { return ids_.text.size(); }
  bool has_windows_ids() const { return has_windows_ids_; }

  /// For each rejected row, the points before it.
  const std::vector<std::size_t>& rejected() const { return rejected_; }
  /// The first, or a later one that is fatal.
  const std::optional<InvalidRow>& rejection() const { return rejection_; }

  /// Every number is a whole multiple of ten to this power.
  int finest_exponent() const;
  /// The least box that holds the points, if there are any.
  std::optional<Rect> bounds() const;

 private:
  static constexpr std::int8_t kLong = INT8_MAX;  // the digits are then an index in long_numbers_

  /// From this point on, each is on the next line.
  struct LineMark {
    std::size_t point, line;
  };

  Decimal number(std::size_t i, std::size_t axis) const;
  ShortNumber shorten(const Decimal& number);

  std::size_t size_ = 0;  // the two arrays are longer, and unset past it
  BigVector<std::array<std::int64_t, 2>> digits_;
  BigVector<std::array<std::int8_t, 2>> exponents_;
  std::vector<Decimal> long_numbers_;
  std::vector<LineMark> lines_;
  std::size_t next_line_ = SIZE_MAX;
  Ids ids_;
  Ids fields_;
  bool has_windows_ids_ = false;
  std::vector<std::size_t> rejected_;
  std::vector<std::size_t> rejected_lines_;
  std::optional<InvalidRow> rejection_;
};

}  // namespace anchorpack::detail
