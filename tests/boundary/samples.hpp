// Seeded instances on the boundary.
#pragma once

#include <cstddef>
#include <vector>

#include "boundary/sides.hpp"
#include "core/random.hpp"

namespace anchorpack::detail {

enum class Spread : std::uint8_t { uniform, clustered, even, coincident, geometric };
constexpr std::array kSpreads{Spread::uniform, Spread::clustered, Spread::even, Spread::coincident,
                              Spread::geometric};

/// An even position in [0, length] for the i-th of n points.
inline Coord position(Random& random, Spread spread, Coord length, Coord i, Coord n) {
  const Coord units = length / 2;
  switch (spread) {
    case Spread::uniform: return 2 * random.between(0, units);
    case Spread::clustered:
      return 2 * (units / 7 * random.between(1, 5) + random.between(0, units / 50));
    case Spread::even: return 2 * (units / (n + 1) * (i + 1));
    case Spread::coincident: return 2 * (units / 9 * random.between(1, 8));
    case Spread::geometric: return 2 * (units >> random.between(1, 30));
  }
  return 0;
}

inline std::vector<Point64> sample(Random& random, const Problem& box,
                                   const std::vector<Side>& sides, Coord n,
                                   Spread spread = Spread::uniform) {
  std::vector<Point64> points;
  for (Coord i = 0; i < n; ++i) {
    // The first points go one to a side, so that no side is empty.
    const auto turn = static_cast<std::size_t>(i);
    const Side side = sides[turn < sides.size() ? turn : random.below(sides.size())];
    const Coord length = is_horizontal(side) ? box.width : box.height;
    points.push_back(point_on(box, side, position(random, spread, length, i, n)));
  }
  return points;
}

}  // namespace anchorpack::detail
