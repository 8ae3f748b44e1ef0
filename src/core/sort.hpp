// Sorting of plain integer keys.
#pragma once

#include <cstdint>
#include <span>

namespace anchorpack::detail {

/// Sorts into ascending order by radix, leading digits first. That takes linear time, and
/// under a megabyte of memory besides the keys.
void sort_keys(std::span<std::int64_t> keys);

}  // namespace anchorpack::detail
