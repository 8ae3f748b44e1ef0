// Exact numbers, and the points and rectangles made of them.
#pragma once

#include <compare>
#include <concepts>
#include <iosfwd>
#include <string>
#include <string_view>

namespace anchorpack {

__extension__ using Int128 = __int128;

/// An exact decimal number of up to 38 significant digits: digits() * 10^exponent().
class Decimal {
 public:
  Decimal() = default;
  Decimal(std::integral auto value) : Decimal(scaled(value, 0)) {}
  /// The shortest decimal that reads back as `value`: 0.1 is one tenth.
  /// Throws InputError unless it is finite and below 1e150 in size.
  Decimal(double value);
  /// Reads "-12.5" or "1e-9". Throws InputError for other text, and rather than round.
  explicit Decimal(std::string_view text);

  static Decimal scaled(Int128 digits, int exponent);

  /// Never a multiple of ten, except that zero is 0 * 10^0.
  Int128 digits() const { return digits_; }
  int exponent() const { return exponent_; }

  /// Every digit, without an exponent.
  std::string str() const;
  /// The nearest double.
  double to_double() const;

  friend bool operator==(const Decimal&, const Decimal&) = default;
  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b);
  friend std::ostream& operator<<(std::ostream& out, const Decimal& value);

 private:
  Int128 digits_ = 0;
  int exponent_ = 0;
};

struct Point {
  Decimal x, y;
  friend bool operator==(const Point&, const Point&) = default;
};

/// An axis-aligned rectangle, from its smallest coordinates to its largest.
struct Rect {
  Decimal x0, y0, x1, y1;
  friend bool operator==(const Rect&, const Rect&) = default;
};

}  // namespace anchorpack
