#include "core/sort.hpp"

#include <algorithm>

#ifdef ANCHORPACK_HAVE_HIGHWAY
#include <hwy/contrib/sort/vqsort.h>
#endif

namespace anchorpack::detail {

void sort_keys(std::span<std::int64_t> keys) {
#ifdef ANCHORPACK_HAVE_HIGHWAY
  constexpr std::size_t kWorthTheSetUp = 256;
  if (keys.size() >= kWorthTheSetUp) {
    hwy::Sorter()(keys.data(), keys.size(), hwy::SortAscending());
    return;
  }
#endif
  std::sort(keys.begin(), keys.end());
}

}  // namespace anchorpack::detail
