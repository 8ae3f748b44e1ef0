// A problem in its coarsest unit.
#pragma once

#include <vector>

#include "core/problem.hpp"

namespace anchorpack::detail {

/// Divides a problem by the common factor of its numbers, keeping them even. A search then takes
/// the same course however its input was spelled or scaled, and proves more with whole numbers.
class ReducedProblem {
 public:
  explicit ReducedProblem(const Problem& original);
  ReducedProblem(const ReducedProblem&) = delete;
  ReducedProblem& operator=(const ReducedProblem&) = delete;

  const Problem& problem() const { return problem_; }
  Area restore(Area area) const { return area * squared(factor_); }
  Solution restore(Solution solution) const;

 private:
  Problem problem_;
  Coord factor_ = 1;
  std::vector<Point64> points_;
};

}  // namespace anchorpack::detail
