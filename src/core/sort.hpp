// Sorting of plain integer keys, vectorised where Highway is available.
#pragma once

#include <cstdint>
#include <span>

namespace anchorpack::detail {

void sort_keys(std::span<std::int64_t> keys);

}  // namespace anchorpack::detail
