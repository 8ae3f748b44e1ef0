#include "core/big_vector.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace anchorpack::detail {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;
/// Clearing one huge page costs less than faulting in this much in small ones.
constexpr std::size_t kWorthAHugePage = kHugePage / 10;

}  // namespace

void* allocate_big(std::size_t bytes) {
  if (bytes < kWorthAHugePage) return ::operator new(bytes);
  bytes = (bytes + kHugePage - 1) / kHugePage * kHugePage;
  void* block = ::operator new (bytes, std::align_val_t{kHugePage});
#ifdef MADV_HUGEPAGE
  madvise(block, bytes, MADV_HUGEPAGE);  // only advice: failure costs speed alone
#endif
  return block;
}

void free_big(void* block, std::size_t bytes) noexcept {
  if (bytes < kWorthAHugePage) {
    ::operator delete(block);
  } else {
    ::operator delete (block, std::align_val_t{kHugePage});
  }
}

}  // namespace anchorpack::detail
