#include "core/sort.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>
#include <vector>

#include "core/assert.hpp"
#include "core/read_ahead.hpp"

namespace anchorpack::detail {
namespace {

using Keys = std::span<std::int64_t>;

/// Up to this many keys are sorted faster by insertion than by another pass.
constexpr std::size_t kFewKeys = 32;
/// With longer digits, the places that a pass writes to no longer fit in the cache.
constexpr int kLongestDigit = 12;
/// A copy of this many stays in the cache. A longer one costs more in new pages than it saves.
constexpr std::size_t kMostKeysToCopy = 1U << 14U;
constexpr std::size_t kCacheLine = 64;

/// The leading bits in which some keys differ. Those before it are shared, as in a cluster.
class LeadingDigit {
 public:
  explicit LeadingDigit(Keys keys) {
    std::uint64_t differences = 0;
    for (const std::int64_t& key : keys) {
      read_ahead(key);
      differences |= static_cast<std::uint64_t>(key ^ keys.front());
    }
    // The passes share out evenly the bits that give each key one or two buckets.
    const int wanted = bits_of(keys.size() - 1);
    const int passes = (wanted + kLongestDigit - 2) / kLongestDigit;
    const int length =
        std::min({(wanted + passes - 1) / passes, kLongestDigit, bits_of(differences)});
    shift_ = static_cast<unsigned>(bits_of(differences) - length);
    mask_ = (std::size_t{1} << static_cast<unsigned>(length)) - 1;
  }

  std::size_t values() const { return mask_ + 1; }
  bool is_last() const { return shift_ == 0; }
  std::size_t of(std::int64_t key) const {
    constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
    return static_cast<std::size_t>((static_cast<std::uint64_t>(key) ^ kSign) >> shift_) & mask_;
  }

 private:
  static int bits_of(std::uint64_t value) { return static_cast<int>(std::bit_width(value)); }

  unsigned shift_ = 0;
  std::size_t mask_ = 0;
};

/// A place in the keys for each value of a digit.
using Places = std::vector<std::uint32_t>;

Places bucket_starts(Keys keys, const LeadingDigit digit) {
  Places starts(digit.values());
  for (const std::int64_t& key : keys) {
    read_ahead(key);
    ++starts[digit.of(key)];
  }
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::uint32_t{0});
  return starts;
}

/// Puts the keys in the order of their digits, and returns where each bucket ends.
Places distribute_from_copy(Keys keys, const LeadingDigit digit) {
  Places next = bucket_starts(keys, digit);
  const std::vector<std::int64_t> copy(keys.begin(), keys.end());
  for (const std::int64_t key : copy) keys[next[digit.of(key)]++] = key;
  return next;
}

/// The same without a copy. Each swap sends one key home, and the key that comes back waits for the
/// next round, so that no swap waits for the last. A round settles at least half of what is left.
Places distribute_by_swaps(Keys keys, const LeadingDigit digit) {
  Places next = bucket_starts(keys, digit);
  Places ends(next.begin() + 1, next.end());
  ends.push_back(static_cast<std::uint32_t>(keys.size()));
  while (next != ends) {
    for (std::size_t bucket = 0; bucket < ends.size(); ++bucket) {
      for (std::int64_t& key : keys.subspan(next[bucket], ends[bucket] - next[bucket])) {
        std::int64_t& home = keys[next[digit.of(key)]++];
        std::swap(key, home);
        read_ahead<kCacheLine>(home);
      }
    }
  }
  return ends;
}

/// Leaves the greater of the two in `kept` and returns the other, without a branch.
std::int64_t keep_greater(std::int64_t& kept, std::int64_t key) {
  const std::int64_t lesser = std::min(kept, key);
  kept ^= key ^ lesser;  // std::max() here would be compiled as a branch
  return lesser;
}

/// Nearly all keys move two places at most, so the greatest two so far are held back.
void insertion_sort(Keys keys) {
  if (keys.size() < 2) return;
  std::int64_t greatest = keys[0];
  std::int64_t second = keep_greater(greatest, keys[1]);
  for (std::size_t i = 2; i < keys.size(); ++i) {
    const std::int64_t key = keep_greater(second, keep_greater(greatest, keys[i]));
    std::size_t place = i - 2;
    for (; place > 0 && keys[place - 1] > key; --place) keys[place] = keys[place - 1];
    keys[place] = key;
  }
  keys[keys.size() - 2] = second;
  keys.back() = greatest;
}

}  // namespace

// Each level settles at least six of the 64 bits, which bounds the depth.
void sort_keys(std::span<std::int64_t> keys) {
  if (keys.size() <= kFewKeys) {
    insertion_sort(keys);
    return;
  }
  ANCHORPACK_CHECK(keys.size() <= UINT32_MAX);
  const LeadingDigit digit(keys);
  const Places ends = keys.size() <= kMostKeysToCopy ? distribute_from_copy(keys, digit)
                                                     : distribute_by_swaps(keys, digit);
  if (digit.is_last()) return;
  std::size_t done = 0;
  std::size_t begin = 0;
  for (const std::size_t end : ends) {
    if (end - begin > kFewKeys) {
      // In a run of small buckets, no key moves more than kFewKeys places.
      insertion_sort(keys.subspan(done, begin - done));
      sort_keys(keys.subspan(begin, end - begin));
      done = end;
    }
    begin = end;
  }
  insertion_sort(keys.subspan(done));
}

}  // namespace anchorpack::detail
