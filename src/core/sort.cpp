#include "core/sort.hpp"

#include <algorithm>

#ifdef ANCHORPACK_HIGHWAY_LIBRARY
#include <dlfcn.h>
#endif

namespace anchorpack::detail {
namespace {

#ifdef ANCHORPACK_HIGHWAY_LIBRARY

/// Highway's VQSort, which picks the processor's widest vectors at run time.
///
/// The library is loaded on first use, because Highway 1.0.3 calibrates a timer as it loads, and
/// that takes longer than a whole small run. The names are those of hwy::Sorter, whose one member
/// is a pointer, in the C++ ABI that version 1 keeps.
class VectorSort {
 public:
  /// False if the library is not there.
  bool operator()(std::span<std::int64_t> keys) const {
    if (construct_ == nullptr || ascending_ == nullptr || destroy_ == nullptr) return false;
    void* sorter = nullptr;
    construct_(&sorter);
    ascending_(&sorter, keys.data(), keys.size());
    destroy_(&sorter);
    return true;
  }

 private:
  using Method = void (*)(void**);
  using Sort = void (*)(void**, std::int64_t*, std::size_t);

  template <class Function>
  Function find(const char* name) const {
    return library_ != nullptr ? reinterpret_cast<Function>(dlsym(library_, name)) : nullptr;
  }

  void* library_ = dlopen(ANCHORPACK_HIGHWAY_LIBRARY, RTLD_NOW | RTLD_LOCAL);
  Method construct_ = find<Method>("_ZN3hwy6SorterC1Ev");
  Sort ascending_ = find<Sort>("_ZNK3hwy6SorterclEPlmNS_13SortAscendingE");
  Method destroy_ = find<Method>("_ZN3hwy6Sorter6DeleteEv");
};

bool sorted_by_highway(std::span<std::int64_t> keys) {
  constexpr std::size_t kWorthLoading = 40'000;
  if (keys.size() < kWorthLoading) return false;
  static const VectorSort vector_sort;
  return vector_sort(keys);
}

#else

bool sorted_by_highway(std::span<std::int64_t> /*keys*/) { return false; }

#endif

}  // namespace

void sort_keys(std::span<std::int64_t> keys) {
  if (!sorted_by_highway(keys)) std::sort(keys.begin(), keys.end());
}

}  // namespace anchorpack::detail
