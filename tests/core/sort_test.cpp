#include "core/sort.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "core/random.hpp"

namespace anchorpack::detail {
namespace {

TEST(SortKeys, AgreesWithTheStandardSortHoweverTheKeysAreSpread) {
  using Key = std::int64_t;
  constexpr Key kLeast = std::numeric_limits<Key>::min();
  constexpr Key kGreatest = std::numeric_limits<Key>::max();
  Random random(1);
  const auto any = [&] { return random.between(-kMaxCoord, kMaxCoord); };
  const std::map<std::string, std::function<Key(Key)>> spreads = {
      {"uniform", [&](Key) { return any(); }},
      {"of every magnitude", [&](Key) { return any() >> random.below(60); }},
      {"equal", [](Key) { return -7; }},
      {"few values", [&](Key) { return random.between(-2, 2); }},
      {"clusters", [&](Key i) { return (i % 30 << 50U) + random.between(0, 100'000); }},
      {"powers of two", [](Key i) { return Key{1} << i % 63; }},
      {"astride a power of two", [&](Key) { return (Key{1} << 40U) + random.between(-999, 999); }},
      {"descending", [](Key i) { return -3 * i; }},
      {"both ends of the type",
       [&](Key i) { return i % 2 == 0 ? kLeast + i / 2 : kGreatest - i / 2; }},
  };
  for (const auto& [name, key_at] : spreads) {
    for (const Key size : {0, 1, 2, 3, 32, 33, 1000, 4097, 50'000}) {
      std::vector<Key> keys(size);
      for (Key i = 0; i < size; ++i) keys[i] = key_at(i);
      std::vector<Key> expected = keys;
      std::sort(expected.begin(), expected.end());
      sort_keys(keys);
      EXPECT_EQ(keys, expected) << size << " keys, " << name;
    }
  }
}

}  // namespace
}  // namespace anchorpack::detail
