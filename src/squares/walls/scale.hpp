// Areas in 64 bits, for the inner loops of the sweep.
#pragma once

#include <cstdint>
#include <limits>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// An area in the units of a Scale.
using Value = std::int64_t;
/// Stays negative whatever values are added, and can be added to itself.
constexpr Value kNoValue = std::numeric_limits<Value>::min() / 4;
/// Each block gets a random value below this on top, so that one packing is the best.
constexpr Value kTieBreak = 256;

constexpr void raise_to(Value& value, Value other) { value = std::max(value, other); }

/// Multiplies by the power of two that fits every sum of a pocket's areas into 59 bits.
class Scale {
 public:
  explicit Scale(const Pocket& pocket) {
    // The sweep takes at most two squares of a point. The sum is in units of 2^32, so that it fits.
    Area most = (outline_of(pocket).area() >> 32) + 1;
    for (const Run run : runs_of(pocket)) most += (squared(highest(pocket, run)) >> 31) + 1;
    int bits = 32;
    for (; most > 0; most >>= 1) ++bits;
    up_ = std::max(59 - bits, 0);
    down_ = std::max(bits - 59, 0);
  }

  /// Rounds up, so that a sum of values is never too low.
  Value value(Area area) const { return static_cast<Value>(-(-(area << up_) >> down_)); }
  /// The largest area that has at most this value.
  Area area(Value value) const { return (Area{value} << down_) >> up_; }

 private:
  int up_ = 0;
  int down_ = 0;
};

}  // namespace anchorpack::detail
