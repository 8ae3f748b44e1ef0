#include "read/ledger.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

/// A noun and what follows it, for each kind in turn.
constexpr std::array<std::array<std::string_view, 2>, 14> kNotedWords{
    {{"row", " as data, in spite of a comment mark"},
     {"title line", ""},
     {"row", " of units or names under the header"},
     {"repeated header", ""},
     {"row", " of empty cells"},
     {"row", " with an empty collection of points"},
     {"commented-out point", ""},
     {"line", " with the count of rows"},
     {"line", " outside the section of coordinates"},
     {"JSON value", " beside the points"},
     {"list", " of another length than the x"},
     {"mark", " on a layer that the page's first view hides"},
     {"object", " other than marks and the box"},
     {"line", " that could not be accounted for"}}};

}  // namespace

void Ledger::claim(LineSpan lines) {
  if (!claimed_.empty() && claimed_.back().first <= lines.first &&
      lines.first - 1 <= claimed_.back().last) {
    claimed_.back().last = std::max(claimed_.back().last, lines.last);
  } else {
    claimed_.push_back(lines);
  }
}

void Ledger::add(Noted why, const Entry& entry) {
  Entry& sum = noted_[why];
  const std::size_t count = sum.count + entry.count;
  if (sum.count == 0 || entry.line < sum.line) sum = entry;
  sum.count = count;
}

void Ledger::note(Noted why, std::size_t line, std::string_view text) {
  claim(line);
  add(why, {1, line, std::string(text.substr(0, 99))});
}

void Ledger::claim_comment(std::size_t line, std::string_view text) {
  claim(line);
  if (shows_pair(text)) note(Noted::commented_point, line, text);
}

void Ledger::append(const Ledger& part, std::size_t lines_before) {
  for (const auto [first, last] : part.claimed_) claim({first + lines_before, last + lines_before});
  for (const auto& [why, entry] : part.noted_)
    add(why, {entry.count, entry.line + lines_before, entry.shown});
}

void Ledger::close(std::string_view text, std::vector<LineSpan> rows) {
  rows.insert(rows.end(), claimed_.begin(), claimed_.end());
  std::sort(rows.begin(), rows.end(), [](LineSpan a, LineSpan b) { return a.first < b.first; });
  Cursor cursor(text);
  std::size_t settled = 0;
  const auto settle_up_to = [&](std::size_t last) {
    while (settled < last && cursor.line() <= last && !cursor.done()) {
      const std::size_t number = cursor.line();
      const std::string_view line = trimmed(cursor.take_line());
      const auto in_word = [](char c) { return is_digit(c) || is_letter(c); };
      if (number <= settled || std::none_of(line.begin(), line.end(), in_word)) continue;
      if (is_comment(line)) {
        claim_comment(number, line);
      } else {
        note(Noted::unexplained, number, line);
      }
    }
  };
  for (const LineSpan span : rows) {
    if (span.first > 0) settle_up_to(span.first - 1);
    settled = std::max(settled, span.last);
  }
  settle_up_to(last_line_);
  claimed_ = {};
}

std::vector<std::string> Ledger::notes(std::size_t only_line) const {
  std::vector<std::string> notes;
  for (const auto& [why, entry] : noted_) {
    const auto& [noun, rest] = kNotedWords[static_cast<std::size_t>(why)];
    notes.push_back(
        fmt::format("{} {}{}{} line {}, {}", why == Noted::marked_row ? "took" : "skipped",
                    counted(entry.count, noun), rest, entry.count == 1 ? ":" : "; the first is on",
                    only_line != 0 ? only_line : entry.line, in_quotes(to_utf8(entry.shown))));
  }
  return notes;
}

}  // namespace anchorpack::detail
