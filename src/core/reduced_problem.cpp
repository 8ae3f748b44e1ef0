#include "core/reduced_problem.hpp"

#include <numeric>

namespace anchorpack::detail {

ReducedProblem::ReducedProblem(const Problem& original) : problem_(original) {
  // A limit past the box has no digits that matter.
  const Coord largest = std::min(original.width, original.height);
  const bool none_fits = original.min_size > largest;
  const bool capped = original.max_size < largest;

  Coord divisor = std::gcd(original.width, original.height);
  const auto take = [&](Coord value) {
    if (value % divisor != 0) divisor = std::gcd(divisor, value);
  };
  if (!none_fits) take(original.min_size);
  if (capped) take(original.max_size);
  for (std::size_t i = 0; i < original.points.size() && divisor > 2; ++i) {
    take(original.points[i].x);
    take(original.points[i].y);
  }
  factor_ = divisor / 2;

  problem_.width /= factor_;
  problem_.height /= factor_;
  problem_.min_size = none_fits ? largest / factor_ + 2 : original.min_size / factor_;
  problem_.max_size = capped ? original.max_size / factor_ : kMaxCoord;
  if (factor_ == 1) return;
  points_.reserve(original.points.size());
  for (const Point64 p : original.points) points_.push_back({p.x / factor_, p.y / factor_});
  problem_.points = points_;
}

Solution ReducedProblem::restore(Solution solution) const {
  const auto scale = [this](Rect64& r) {
    r = {r.x0 * factor_, r.y0 * factor_, r.x1 * factor_, r.y1 * factor_};
  };
  for (Piece64& piece : solution.pieces) scale(piece.rect);
  if (solution.separating_line) scale(*solution.separating_line);
  solution.upper_bound = restore(solution.upper_bound);
  return solution;
}

}  // namespace anchorpack::detail
