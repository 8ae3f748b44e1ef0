// Work, counted in place of time.
#pragma once

#include <cstdint>
#include <limits>

#include "core/monitor.hpp"

namespace anchorpack::detail {

/// Counts work in units of a few nanoseconds, asks the monitor at a steady rate, and ends the turn
/// of one method so that another can have its own.
class Effort {
 public:
  static constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max() / 2;

  explicit Effort(Monitor& monitor) : monitor_(monitor) {}

  void spend(std::uint64_t work) { spent_ += work; }
  std::uint64_t spent() const { return spent_; }

  /// Whether the monitor has said to stop.
  bool stopped() {
    if (!stopped_ && spent_ >= next_question_) {
      stopped_ = monitor_.should_stop();
      next_question_ = spent_ + kWorkBetweenQuestions;
    }
    return stopped_;
  }

  void start_turn(std::uint64_t work) { turn_end_ = spent_ + work; }
  void end_turn() { turn_end_ = 0; }
  bool turn_over() { return stopped() || spent_ >= turn_end_; }

 private:
  static constexpr std::uint64_t kWorkBetweenQuestions = 2000;

  Monitor& monitor_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_question_ = 0;
  std::uint64_t turn_end_ = kUnlimited;
  bool stopped_ = false;
};

}  // namespace anchorpack::detail
