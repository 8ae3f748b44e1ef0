#include "core/sort.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "core/random.hpp"

namespace anchorpack::detail {
namespace {

TEST(SortKeys, AgreesWithTheStandardSortOnShortAndLongInput) {
  Random random(1);
  for (const std::size_t size : {0, 1, 1000, 100'000}) {
    std::vector<std::int64_t> keys(size);
    for (std::int64_t& key : keys) key = random.between(-kMaxCoord, kMaxCoord) >> random.below(60);
    std::vector<std::int64_t> expected = keys;
    std::sort(expected.begin(), expected.end());
    sort_keys(keys);
    EXPECT_EQ(keys, expected);
  }
}

}  // namespace
}  // namespace anchorpack::detail
