// The one place that picks a solver, and the check that every answer passes.
#include "anchorpack/solve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "anchorpack/error.hpp"
#include "boundary/one_side.hpp"
#include "boundary/opposite_sides.hpp"
#include "boundary/rectangles.hpp"
#include "boundary/sides.hpp"
#include "core/monitor.hpp"
#include "core/posed_problem.hpp"
#include "core/reduced_problem.hpp"
#include "core/result_data.hpp"
#include "core/sort.hpp"
#include "core/verifier.hpp"
#include "interior/constructions.hpp"
#include "interior/search.hpp"
#include "squares/greedy.hpp"
#include "squares/search.hpp"

namespace anchorpack {
namespace detail {
namespace {

constexpr double kSearchSeconds = 10;
constexpr double kNoLimit = std::numeric_limits<double>::infinity();

std::vector<Piece64> in_order_of_points(const std::vector<Piece64>& pieces) {
  std::vector<std::int64_t> keys(pieces.size());
  for (Index i = 0; i < pieces.size(); ++i) keys[i] = std::int64_t{pieces[i].point} << 32U | i;
  sort_keys(keys);
  std::vector<Piece64> ordered(pieces.size());
  for (std::size_t i = 0; i < keys.size(); ++i) ordered[i] = pieces[static_cast<Index>(keys[i])];
  return ordered;
}

/// Throws InternalError unless the packing is valid and the status and bound agree with its area.
void check(const Problem& problem, const Solution& solution, Area area, std::string_view method) {
  const bool has_packing =
      solution.status == Status::optimal || solution.status == Status::feasible;
  const bool valid = has_packing ? find_faults(problem, solution.pieces).empty()
                                 : problem.every_point && solution.pieces.empty();
  const bool proved = has_packing && area == solution.upper_bound;
  if (!valid || area > solution.upper_bound || proved != (solution.status == Status::optimal)) {
    throw InternalError(fmt::format("the answer of {} failed verification", method));
  }
}

class Job {
 public:
  Job(const Instance& instance, const Options& options, const Observer& observer)
      : instance_(instance), posed_(instance, options), observer_(observer) {}

  Result run() const {
    const Problem& problem = posed_.problem();
    const Options& options = posed_.options();
    const bool squares = problem.shape == Shape::square;
    if (options.method == Method::tile) return monitored("tile", kNoLimit, tile_rectangles);
    if (options.method == Method::greedy) {
      return monitored("greedy", kNoLimit, squares ? greedy_squares : greedy_rectangles);
    }
    if (auto exact = squares ? exact_squares() : exact_rectangles()) return *std::move(exact);
    const auto search = squares ? search_squares : search_rectangles;
    return monitored(squares ? "square-search" : "rectangle-search", kSearchSeconds,
                     [&](const Problem& p, Monitor& monitor) { search(p, monitor, options.seed); });
  }

 private:
  unsigned threads() const { return posed_.options().threads; }

  std::optional<Result> exact_rectangles() const {
    const Problem& problem = posed_.problem();
    if (problem.corner != Corner::any) return {};
    const SideCensus census(problem, threads());
    if (!census.all_on({Side::bottom, Side::top, Side::left, Side::right})) return {};
    return deliver("boundary-rectangles", pack_boundary_rectangles(problem, threads()));
  }

  std::optional<Result> exact_squares() const {
    const Problem& problem = posed_.problem();
    const SideCensus census(problem, threads());
    for (const Side side : kSides) {
      if (!census.all_on({side})) continue;
      return deliver("one-side-squares", pack_one_side(problem, side, threads()));
    }
    for (const Side side : {Side::bottom, Side::left}) {
      if (!census.all_on({side, opposite(side)}) || !has_separating_line(problem, side)) continue;
      return with_monitor("opposite-sides-squares", kNoLimit, [&](const Problem& p, Monitor& m) {
        return pack_opposite_sides(p, side, m, threads());
      });
    }
    return {};
  }

  /// Runs a solver that leaves its answer in the monitor.
  Result monitored(std::string_view method, double default_seconds,
                   const std::function<void(const Problem&, Monitor&)>& solver) const {
    return with_monitor(method, default_seconds, [&](const Problem& problem, Monitor& monitor) {
      solver(problem, monitor);
      return monitor.solution();
    });
  }

  Result with_monitor(std::string_view method, double default_seconds,
                      const std::function<Solution(const Problem&, Monitor&)>& solver) const {
    const ReducedProblem reduced(posed_.problem());
    const auto area = [&](Area value) { return posed_.frame().area(reduced.restore(value)); };
    const auto watch = [&](const Monitor& monitor) {
      Progress progress{.seconds = monitor.seconds(), .upper_bound = area(monitor.bound())};
      if (monitor.area()) progress.area = area(*monitor.area());
      progress.best = [&] { return deliver(method, reduced.restore(monitor.solution())); };
      return observer_(progress);
    };
    Monitor monitor(reduced.problem(),
                    {.seconds = posed_.options().time_limit.value_or(default_seconds)},
                    observer_ ? Monitor::Watcher(watch) : nullptr);
    return deliver(method, reduced.restore(solver(reduced.problem(), monitor)));
  }

  Result deliver(std::string_view method, const Solution& solution) const {
    const Area area = total_area(solution.pieces);
    check(posed_.problem(), solution, area, method);
    ResultData data{.instance = instance_,
                    .options = posed_.options(),
                    .frame = posed_.frame(),
                    .refinement = posed_.refinement(),
                    .status = solution.status,
                    .pieces = in_order_of_points(solution.pieces),
                    .area = area,
                    .upper_bound = solution.upper_bound,
                    .method = method,
                    .hole = solution.hole,
                    .rule = solution.rule,
                    .separating_line = solution.separating_line,
                    .conflict = {solution.conflict.begin(), solution.conflict.end()},
                    .notes = instance_.notes()};
    std::sort(data.conflict.begin(), data.conflict.end());
    data.notes.insert(data.notes.end(), posed_.notes().begin(), posed_.notes().end());
    if (instance_.data().in_degrees && data.options.shape == Shape::square) {
      data.notes.emplace_back(
          "the coordinates look like longitude and latitude: squares in degrees are not squares on "
          "the ground, so project the points first if that matters");
    }
    return Result(std::make_shared<const ResultData>(std::move(data)));
  }

  const Instance& instance_;
  PosedProblem posed_;
  const Observer& observer_;
};

}  // namespace
}  // namespace detail

Result solve(const Instance& instance, const Options& options, const Observer& observer) {
  return detail::Job(instance, options, observer).run();
}

std::string_view version() { return ANCHORPACK_VERSION; }

}  // namespace anchorpack
