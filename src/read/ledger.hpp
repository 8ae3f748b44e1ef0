// The account of an input: what became of all that is not a point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace anchorpack::detail {

/// Lines `first` to `last`, both included.
struct LineSpan {
  std::size_t first, last;
};

/// What a user must be told of. Each kind gives one note, and all but the first were skipped.
enum class Noted : std::uint8_t {
  marked_row,
  title,
  header_row,
  repeated_header,
  empty_row,
  empty_collection,
  commented_point,
  footer,
  other_section,
  json_value,
  other_list,
  hidden_mark,
  other_object,
  unexplained,  ///< No reader said what the line is, which the tests take for a fault.
};

/// A reader claims each line that it understands. A line that nobody claims is named in a note, so
/// a reader that overlooks something cannot lose it in silence.
class Ledger {
 public:
  /// For lines that are plainly structure, or that the reader accounts for in some other way.
  void claim(LineSpan lines);
  void claim(std::size_t line) { claim({line, line}); }
  /// A comment is structure, unless it shows a pair of numbers.
  void claim_comment(std::size_t line, std::string_view text);
  /// Claims the line too.
  void note(Noted why, std::size_t line, std::string_view text);
  /// Adds the ledger of a later part of the text, whose lines count from its own start.
  void append(const Ledger& part, std::size_t lines_before);
  /// For a reader that has counted the lines. If it claimed them all, close() reads no text.
  void end_at(std::size_t last_line) { last_line_ = last_line; }

  /// Goes through the lines that are not claimed, or in `rows`. It claims comments and mere
  /// punctuation, and counts the rest as unexplained.
  void close(std::string_view text, std::vector<LineSpan> rows);
  /// `only_line`, unless it is 0, is where all of the text lies.
  std::vector<std::string> notes(std::size_t only_line) const;

 private:
  struct Entry {
    std::size_t count = 0;
    std::size_t line = 0;  // of the first
    std::string shown{};
  };

  void add(Noted why, const Entry& entry);

  std::vector<LineSpan> claimed_;
  std::map<Noted, Entry> noted_;
  std::size_t last_line_ = SIZE_MAX;
};

}  // namespace anchorpack::detail
