// Independent tasks on a few threads.
#pragma once

#include <cstddef>
#include <functional>

namespace anchorpack::detail {

/// The threads that a request gives: one a core for 0, and always one in a build without threads.
unsigned thread_count(unsigned requested);

/// Runs task(0), ..., task(count - 1) and waits for them. If some throw, the exception of the
/// lowest number is rethrown, so that the outcome does not depend on the threads.
void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t)>& task);

}  // namespace anchorpack::detail
