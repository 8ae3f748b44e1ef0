#include "boundary/critical_points.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <optional>
#include <tuple>
#include <utility>

#include "boundary/sides.hpp"
#include "core/parallel.hpp"
#include "core/read_ahead.hpp"

namespace anchorpack::detail {
namespace {

/// Rising positions along one side, read in place from an array of points or of positions.
struct MonotoneRun {
  Side side{};
  const std::byte* first = nullptr;
  std::ptrdiff_t stride = 0;  ///< In bytes; negative where the array holds them falling.
  std::size_t size = 0;
  Index first_number = 0;
  std::size_t closest = 0;  ///< With two or more, this one and the next are a closest pair.

  Coord operator[](std::size_t i) const {
    Coord position = 0;
    std::memcpy(&position, first + stride * static_cast<std::ptrdiff_t>(i), sizeof position);
    return position;
  }

  Index number(std::size_t i) const {
    return static_cast<Index>(stride > 0 ? first_number + i : first_number - i);
  }

  std::size_t count_below(Coord position) const {
    std::size_t low = 0;
    for (std::size_t high = size; low < high;) {
      const std::size_t middle = low + (high - low) / 2;
      if ((*this)[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
};

const std::byte* bytes_of(const Coord& position) {
  return reinterpret_cast<const std::byte*>(&position);
}

/// The longest monotone run that starts the points, which are numbered from `first_number`.
MonotoneRun leading_run(const Problem& problem, std::span<const Point64> points,
                        Index first_number) {
  const Point64 start = points.front();
  const bool horizontal = start.y == 0 || start.y == problem.height;
  const Side low = horizontal ? Side::bottom : Side::left;
  const Coord Point64::*along = horizontal ? &Point64::x : &Point64::y;
  const Coord Point64::*across = horizontal ? &Point64::y : &Point64::x;
  const auto other = std::find_if(points.begin(), points.end(),  //
                                  [start](Point64 p) { return p != start; });
  const Coord sign = other != points.end() && (*other).*along < start.*along ? -1 : 1;

  Coord least = kMaxCoord + 1;
  std::size_t closest = 0;
  std::size_t size = 1;
  for (; size < points.size() && points[size].*across == start.*across; ++size) {
    read_ahead(points[size]);
    const Coord gap = sign * (points[size].*along - points[size - 1].*along);
    if (gap >= least) continue;
    if (gap < 0) break;
    least = gap;
    closest = size - 1;
  }
  const std::size_t lowest = sign > 0 ? 0 : size - 1;
  return {start.*across == 0 ? low : opposite(low),
          bytes_of(points[lowest].*along),
          static_cast<std::ptrdiff_t>(sign) * static_cast<std::ptrdiff_t>(sizeof(Point64)),
          size,
          static_cast<Index>(first_number + lowest),
          sign > 0 || size < 2 ? closest : size - 2 - closest};
}

/// The input as monotone runs, or nothing if it breaks into too many.
std::optional<std::vector<MonotoneRun>> runs_in_place(const Problem& problem, unsigned threads) {
  constexpr std::size_t kMostRuns = 9;  // five stretches of sides, and four corners by themselves
  const Chunks chunks(problem.points.size());
  std::vector<std::vector<MonotoneRun>> found(chunks.count());
  parallel_for(chunks.count(), threads, [&](std::size_t chunk) {
    const std::size_t end = chunks.end(chunk);
    std::vector<MonotoneRun>& runs = found[chunk];
    runs.reserve(kMostRuns + 1);
    for (std::size_t i = chunks.begin(chunk); i < end && runs.size() <= kMostRuns;
         i += runs.back().size) {
      runs.push_back(
          leading_run(problem, problem.points.subspan(i, end - i), static_cast<Index>(i)));
    }
  });
  std::vector<MonotoneRun> all;
  for (const std::vector<MonotoneRun>& runs : found) {
    if (runs.size() > kMostRuns) return {};
    all.insert(all.end(), runs.begin(), runs.end());
  }
  return all;
}

/// One run for each side that has points, read from `storage`.
std::vector<MonotoneRun> runs_by_sorting(const Problem& problem,
                                         std::array<BigVector<Coord>, 4>& storage,
                                         unsigned threads) {
  parallel_for(2, threads, [&](std::size_t axis) {
    std::array<BigVector<Coord>, 2> pair = positions_across(problem, kSides[2 * axis]);
    std::move(pair.begin(), pair.end(), &storage[2 * axis]);
  });
  std::array<std::size_t, 4> closest{};
  parallel_for(kSides.size(), threads, [&](std::size_t side) {
    BigVector<Coord>& positions = storage[side];
    sort_positions(positions);
    Coord least = kMaxCoord + 1;
    for (std::size_t i = 0; i + 1 < positions.size(); ++i) {
      read_ahead(positions[i]);
      if (positions[i + 1] - positions[i] >= least) continue;
      least = positions[i + 1] - positions[i];
      closest[side] = i;
    }
  });
  std::vector<MonotoneRun> runs;
  Index number = 0;
  for (std::size_t side = 0; side < kSides.size(); ++side) {
    if (storage[side].empty()) continue;
    runs.push_back({kSides[side], bytes_of(storage[side].front()), sizeof(Coord),
                    storage[side].size(), number, closest[side]});
    number += static_cast<Index>(storage[side].size());
  }
  return runs;
}

/// A point of one run, `i`, and one of another, `j`.
struct Pair {
  std::uint64_t gap = kMaxCoord + 1;
  std::size_t i = 0, j = 0;
};

/// Merges two parallel runs, to find their closest pairs with a[i] <= b[j] and with b[j] <= a[i].
std::array<Pair, 2> closest_between(const MonotoneRun& a, const MonotoneRun& b) {
  std::array<Pair, 2> best{};
  const auto step = [&](std::size_t& i, std::size_t& j) {
    const Coord difference = b[j] - a[i];
    // As unsigned numbers, gaps in the wrong order are huge.
    const auto rise = static_cast<std::uint64_t>(difference);
    const auto fall = static_cast<std::uint64_t>(-difference);
    if (rise < best[0].gap) [[unlikely]]
      best[0] = {rise, i, j};
    if (fall < best[1].gap) [[unlikely]]
      best[1] = {fall, i, j};
    i += static_cast<std::size_t>(difference > 0);
    j += static_cast<std::size_t>(difference <= 0);
  };

  // Each step of a merge waits for the last, so a long one is cut into lanes that run in turn.
  // A lane takes its share of `a`, and starts at the point of `b` just before it.
  struct Lane {
    std::size_t i, j, end;
  };
  const std::size_t from = std::max<std::size_t>(a.count_below(b[0]), 1) - 1;
  const std::size_t to = std::min(a.count_below(b[b.size - 1]) + 1, a.size);
  std::array<Lane, 4> lanes{};
  for (std::size_t k = 0; k < lanes.size(); ++k) {
    const std::size_t i = from + (to - from) * k / lanes.size();
    const std::size_t end = from + (to - from) * (k + 1) / lanes.size();
    lanes[k] = {i, i < end ? std::max<std::size_t>(b.count_below(a[i]), 1) - 1 : 0, end};
  }
  const auto safe_steps = [&](const Lane& lane) {
    return std::min(lane.end - lane.i, b.size - lane.j);
  };
  while (true) {
    std::size_t steps = a.size;
    for (const Lane& lane : lanes) steps = std::min(steps, safe_steps(lane));
    if (steps == 0) break;
    for (; steps > 0; --steps) {
      for (Lane& lane : lanes) step(lane.i, lane.j);
    }
  }
  for (Lane& lane : lanes) {
    while (safe_steps(lane) > 0) step(lane.i, lane.j);
  }
  return best;
}

std::vector<NumberedPoint> critical_points_of(const Problem& problem,
                                              const std::vector<MonotoneRun>& runs,
                                              unsigned threads) {
  std::vector<NumberedPoint> points;
  const auto keep = [&](const MonotoneRun& run, std::size_t i) {
    points.push_back({point_on(problem, run.side, run[i]), run.number(i)});
  };
  std::vector<std::pair<const MonotoneRun*, const MonotoneRun*>> parallel;
  for (const MonotoneRun& run : runs) {
    keep(run, 0);
    if (run.size > 1) keep(run, run.size - 1);
    if (run.size > 2) {
      keep(run, run.closest);
      keep(run, run.closest + 1);
    }
    for (const MonotoneRun* earlier = runs.data(); earlier != &run; ++earlier) {
      const bool has_more = std::max(run.size, earlier->size) > 2;
      if (has_more && is_horizontal(run.side) == is_horizontal(earlier->side)) {
        parallel.emplace_back(earlier, &run);
      }
    }
  }
  std::vector<std::array<Pair, 2>> closest(parallel.size());
  parallel_for(parallel.size(), threads, [&](std::size_t k) {
    closest[k] = closest_between(*parallel[k].first, *parallel[k].second);
  });
  for (std::size_t k = 0; k < parallel.size(); ++k) {
    for (const Pair& pair : closest[k]) {  // a pair not found names two ends, kept anyway
      keep(*parallel[k].first, pair.i);
      keep(*parallel[k].second, pair.j);
    }
  }

  std::sort(points.begin(), points.end(),
            [](const NumberedPoint& p, const NumberedPoint& q) { return p.number < q.number; });
  const auto same = [](const NumberedPoint& p, const NumberedPoint& q) {
    return p.number == q.number;
  };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  return points;
}

}  // namespace

CriticalPoints critical_points(const Problem& problem, unsigned threads) {
  if (problem.points.size() < kWorthAThread) threads = 1;
  if (const std::optional<std::vector<MonotoneRun>> runs = runs_in_place(problem, threads)) {
    return {critical_points_of(problem, *runs, threads), false};
  }
  std::array<BigVector<Coord>, 4> storage;
  return {critical_points_of(problem, runs_by_sorting(problem, storage, threads), threads), true};
}

}  // namespace anchorpack::detail
