#include "boundary/sides.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "core/assert.hpp"
#include "core/parallel.hpp"
#include "core/read_ahead.hpp"
#include "core/sort.hpp"

namespace anchorpack::detail {
namespace {

constexpr unsigned bit(Side side, bool set = true) {
  return static_cast<unsigned>(set) << static_cast<unsigned>(side);
}

}  // namespace

SideCensus::SideCensus(const Problem& problem, unsigned threads) {
  const Chunks chunks(problem.points.size());
  std::vector<unsigned> seen(chunks.count());
  parallel_for(chunks.count(), threads, [&](std::size_t chunk) {
    unsigned sets = 0;
    for (const Point64& p : chunks.of(problem.points, chunk)) {
      read_ahead(p);
      sets |= 1U << (bit(Side::bottom, p.y == 0) | bit(Side::top, p.y == problem.height) |
                     bit(Side::left, p.x == 0) | bit(Side::right, p.x == problem.width));
    }
    seen[chunk] = sets;
  });
  for (const unsigned sets : seen) seen_ |= sets;
}

bool SideCensus::all_on(std::initializer_list<Side> sides) const {
  unsigned allowed = 0;
  for (const Side side : sides) allowed |= bit(side);
  for (unsigned set = 0; set < 16; ++set) {
    if ((seen_ >> set & 1U) != 0 && (set & allowed) == 0) return false;
  }
  return true;
}

std::array<BigVector<Coord>, 2> positions_across(const Problem& problem, Side side) {
  const std::array levels{level_of(problem, side), level_of(problem, opposite(side))};
  const Coord Point64::*along = is_horizontal(side) ? &Point64::x : &Point64::y;
  const Coord Point64::*across = is_horizontal(side) ? &Point64::y : &Point64::x;
  std::array<BigVector<Coord>, 2> positions;
  for (BigVector<Coord>& list : positions)
    list.resize(problem.points.size());  // the part left unused costs no memory
  std::array<std::size_t, 2> counts{};
  for (const Point64& point : problem.points) {
    read_ahead(point);
    const Coord position = point.*along;
    const Coord level = point.*across;
    for (std::size_t i = 0; i < 2; ++i) {
      // It is stored either way, since a branch would be unpredictable.
      positions[i][counts[i]] = position;
      counts[i] += static_cast<std::size_t>(level == levels[i]);
    }
  }
  for (std::size_t i = 0; i < 2; ++i) positions[i].resize(counts[i]);
  return positions;
}

void sort_positions(std::span<Coord> positions) {
  if (std::is_sorted(positions.begin(), positions.end(), std::greater<>())) {
    std::reverse(positions.begin(), positions.end());
  } else if (!std::is_sorted(positions.begin(), positions.end())) {
    sort_keys(positions);
  }
}

BigVector<Coord> sorted_positions(const Problem& problem, Side side) {
  BigVector<Coord> positions = std::move(positions_across(problem, side)[0]);
  sort_positions(positions);
  return positions;
}

std::vector<Index> points_at(std::span<const Point64> points, std::span<const Point64> places) {
  // An open-addressing table of the places, so sparse that most points miss it at the first slot.
  const std::size_t wanted_slots = std::max(2 * places.size() + 2,  //
                                            std::min(points.size(), 64 * places.size()));
  BigVector<Index> table(std::bit_ceil(wanted_slots), kNone);
  const std::size_t mask = table.size() - 1;
  const auto home = [mask](Point64 p) { return hash(p) & mask; };
  for (Index place = 0; place < places.size(); ++place) {
    std::size_t slot = home(places[place]);
    while (table[slot] != kNone) slot = (slot + 1) & mask;
    table[slot] = place;
  }

  std::vector<Index> found(places.size(), kNone);
  std::size_t missing = places.size();
  for (Index point = 0; point < points.size() && missing > 0; ++point) {
    read_ahead(points[point]);
    for (std::size_t slot = home(points[point]); table[slot] != kNone; slot = (slot + 1) & mask) {
      const Index place = table[slot];
      if (places[place] == points[point] && found[place] == kNone) {
        found[place] = point;
        --missing;
        break;
      }
    }
  }
  return found;
}

void number_pieces(std::span<const Point64> points, std::span<Piece64> pieces) {
  std::vector<Point64> anchors;
  anchors.reserve(pieces.size());
  for (const Piece64& piece : pieces) {
    const Rect64& r = piece.rect;
    anchors.push_back({is_right(piece.corner) ? r.x1 : r.x0, is_upper(piece.corner) ? r.y1 : r.y0});
  }
  const std::vector<Index> numbers = points_at(points, anchors);
  ANCHORPACK_ASSERT(std::find(numbers.begin(), numbers.end(), kNone) == numbers.end());
  for (std::size_t i = 0; i < pieces.size(); ++i) pieces[i].point = numbers[i];
}

}  // namespace anchorpack::detail
