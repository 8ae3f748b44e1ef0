// A vector for millions of plain values.
#pragma once

#include <cstddef>
#include <new>
#include <utility>
#include <vector>

namespace anchorpack::detail {

/// Large blocks come in huge pages where the system has them: page faults would otherwise cost
/// more than a linear-time solver does.
void* allocate_big(std::size_t bytes);
void free_big(void* block, std::size_t bytes) noexcept;

template <class T>
struct BigAllocator {
  using value_type = T;

  BigAllocator() = default;
  template <class U>
  BigAllocator(const BigAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(allocate_big(count * sizeof(T))); }
  void deallocate(T* block, std::size_t count) noexcept { free_big(block, count * sizeof(T)); }

  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }
  template <class U, class... Args>
  void construct(U* place, Args&&... args) {
    ::new (static_cast<void*>(place)) U(std::forward<Args>(args)...);
  }

  friend bool operator==(const BigAllocator&, const BigAllocator&) = default;
};

/// Unlike std::vector, resize() leaves new values unset and their pages untouched.
template <class T>
using BigVector = std::vector<T, BigAllocator<T>>;

}  // namespace anchorpack::detail
