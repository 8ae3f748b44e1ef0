#include "squares/search.hpp"

#include "squares/greedy.hpp"

namespace anchorpack::detail {

void search_squares(const Problem& problem, Monitor& monitor, std::uint64_t /*seed*/) {
  if (!problem.every_point) greedy_squares(problem, monitor);
}

}  // namespace anchorpack::detail
