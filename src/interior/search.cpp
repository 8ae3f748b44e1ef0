#include "interior/search.hpp"

#include "interior/constructions.hpp"

namespace anchorpack::detail {

void search_rectangles(const Problem& problem, Monitor& monitor, std::uint64_t /*seed*/) {
  if (problem.corner != Corner::any) tile_rectangles(problem, monitor);
  greedy_rectangles(problem, monitor);
}

}  // namespace anchorpack::detail
