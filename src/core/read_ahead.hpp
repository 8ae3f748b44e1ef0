// A hint for loops that pass once over millions of values.
#pragma once

#include <cstdint>

namespace anchorpack::detail {

/// Asks for the memory that lies some way past `item`. A processor's own guess stops at every page,
/// which can leave such a loop waiting for two thirds of its time. The address may be any.
template <std::uintptr_t BytesAhead = 2048, class T>
[[gnu::always_inline]] inline void read_ahead(const T& item) {
  const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(&item) + BytesAhead;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not be moved past its array
  __builtin_prefetch(reinterpret_cast<const void*>(ahead));
}

}  // namespace anchorpack::detail
