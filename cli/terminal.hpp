// Standard error and the keyboard: messages, progress and Ctrl-C.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace anchorpack::cli {

/// "anchorpack: kind: message".
void report(std::string_view kind, std::string_view message);
void report_notes(const std::vector<std::string>& notes, bool quiet);

/// One line that rewrites itself, shown only on a terminal, and wiped at the end.
class ProgressLine {
 public:
  explicit ProgressLine(bool quiet);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  bool is_visible() const { return visible_; }
  void show(std::string_view text);
  void clear();

 private:
  bool visible_;
  bool shown_ = false;
};

/// From now on, the first Ctrl-C only sets interrupted(). A second one kills.
void catch_interrupt();
bool interrupted();

}  // namespace anchorpack::cli
