// Points pasted from a program or a text: [(0, 6.5), (10, 5)], {{0, 6.5}}, A = (0; 6,5), and so on.
// A point is a pair of numbers in innermost brackets. A word may only name what follows it.
// Where the values have keys, as in Place(lat=48, lon=11), the bracket is a row of a table.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/columns.hpp"
#include "read/formats.hpp"
#include "read/lists.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

constexpr std::string_view kOpening = "([{";
constexpr std::string_view kClosing = ")]}";
constexpr std::string_view kPunctuation = "([{)]},;=:";

bool is_quote(char c) { return c == '"' || c == '\''; }

/// A quoted text, or a word.
std::string_view take_token(Cursor& cursor) {
  if (!is_quote(cursor.peek())) return cursor.take_word(kPunctuation);
  const std::size_t close = cursor.rest().substr(0, kMaxFieldBytes).find(cursor.peek(), 1);
  return cursor.take(close == std::string_view::npos ? 1 : close + 1);
}

std::string_view unquoted(std::string_view token) {
  return token.size() >= 2 && is_quote(token.front()) ? token.substr(1, token.size() - 2) : token;
}

/// Takes the =, : or <- that follows a name.
bool take_assignment(Cursor& cursor) {
  if (!cursor.rest().starts_with("<-")) return cursor.take_if('=') || cursor.take_if(':');
  cursor.take(2);
  return true;
}

/// What NumPy and PyTorch print after an array's values.
bool is_array_keyword(std::string_view word) {
  return word == "dtype" || word == "shape" || word == "device" || contains(word, "grad");
}

class TupleReader {
 public:
  TupleReader(Cursor cursor, Draft& draft) : cursor_(cursor), draft_(draft) {}

  void read() {
    for (cursor_.skip_space(); !cursor_.done(); cursor_.skip_space()) {
      const char c = cursor_.peek();
      const std::size_t line = cursor_.line();
      if (is_one_of(c, kOpening)) {
        open();
      } else if (is_one_of(c, kClosing)) {
        close();
      } else if (c == ',' || c == ';') {
        separate();
      } else {
        take_value();
      }
      draft_.ledger.claim({line, cursor_.line()});
    }
    if (!open_.empty())
      throw draft_.error(open_.back().line, "a bracket opened here is never closed");
    if (columns_of_.empty() && lists_.size() <= kMostLists)
      read_if_columns(std::move(lists_), draft_);
  }

 private:
  struct Bracket {
    char closing;
    std::size_t line;
  };

  void open() {
    if (open_.size() == kMaxNesting) {
      throw draft_.error(cursor_.line(),
                         fmt::format("brackets nest deeper than the limit of {}", kMaxNesting));
    }
    refuse_loose_values();
    if (innermost_ && !label_is_new_) label_ = {};  // it named the list, not this point
    label_is_new_ = false;
    keys_.clear();
    own_label_ = label_;
    list_name_ = assigned_.empty() ? label_ : assigned_;
    open_.push_back({kClosing[kOpening.find(cursor_.take(1))], cursor_.line()});
    innermost_ = true;
    start_ = cursor_.rest().data();
  }

  void close() {
    if (open_.empty() || open_.back().closing != cursor_.peek()) {
      throw draft_.error(cursor_.line(), fmt::format("'{}' closes no bracket", cursor_.peek()));
    }
    if (innermost_) add_points();
    refuse_loose_values();
    cursor_.take(1);
    open_.pop_back();
    innermost_ = false;
    label_ = assigned_ = {};
  }

  void separate() {
    const bool is_semicolon = cursor_.take(1) == ";";
    has_semicolon_ = has_semicolon_ || (is_semicolon && innermost_);
  }

  void take_value() {
    const std::string_view token =
        is_one_of(cursor_.peek(), "=:") ? cursor_.take(1) : take_token(cursor_);
    if (token.starts_with("np.float") || token.starts_with("np.int")) {  // as NumPy prints a number
      cursor_.take_if('(');
      values_.push_back(take_token(cursor_));
      cursor_.take_if(')');
      return;
    }
    const bool is_call = cursor_.peek() == '(' && is_letter(token.front());
    while (is_blank(cursor_.peek())) cursor_.take(1);
    if (cursor_.peek() == '=' && !innermost_ && !open_.empty() && is_array_keyword(token)) {
      pass_keywords();
      return;
    }
    const bool is_assigned = take_assignment(cursor_);
    if (is_assigned) assigned_ = unquoted(token);
    if (is_assigned && innermost_) keys_.emplace_back(assigned_);
    if (is_assigned || (open_.empty() && cursor_.peek() == '(') || is_call) {
      label_ = lower_case(token) == "point" ? "" : unquoted(token);
      label_is_new_ = true;
      return;
    }
    values_.push_back(token);
    if (!innermost_) refuse_loose_values();
  }

  /// Moves over "dtype=float32" and any more such, to the bracket that closes the call.
  void pass_keywords() {
    for (int depth = 0; !cursor_.done() && !is_line_end(cursor_.peek()); cursor_.take(1)) {
      if (is_one_of(cursor_.peek(), kOpening)) ++depth;
      if (is_one_of(cursor_.peek(), kClosing) && --depth < 0) return;
    }
  }

  void refuse_loose_values() {
    if (values_.empty()) return;
    keep_as_list("", cursor_.line());
    draft_.points().reject(
        {cursor_.line(), fmt::format("{} is not in a pair", in_quotes(to_utf8(values_.front())))});
    values_.clear();
  }

  void add_points() {
    const std::string_view inside(start_, static_cast<std::size_t>(cursor_.rest().data() - start_));
    const std::size_t line = open_.back().line;
    if (has_semicolon_ && contains(inside, ",")) values_ = {inside};  // (0,5; 6,5) is no list
    keep_as_list(list_name_, line);
    if (open_.size() == 1 && open_.back().closing == ']' && has_semicolon_) {
      add_matrix(inside, line);
    } else if (has_semicolon_) {  // (0; 6,5)
      const std::size_t split = inside.find(';');
      add(trimmed(inside.substr(0, split)), trimmed(inside.substr(split + 1)), line,
          contains(inside, ",") ? ',' : '.');
    } else if (is_record()) {
      add_record(line);
    } else if (!values_.empty() || open_.size() > 1) {
      add_pair(values_, inside, line);
    }
    values_.clear();
    has_semicolon_ = false;
  }

  /// A few long brackets may turn out to be x = [...] and y = [...].
  void keep_as_list(std::string_view name, std::size_t line) {
    if (lists_.size() > kMostLists) return;
    ValueList& list = lists_.emplace_back(ValueList{name, line});
    for (const std::string_view value : values_) list.values.push_back({unquoted(value), line});
  }

  bool is_record() const {
    if (keys_.size() < 2 || keys_.size() != values_.size() || keys_.size() > kMaxKeys) return false;
    return columns_of_.contains(keys_) || (keys_.size() == 2 && !to_count(keys_[0])) ||
           names_coordinates(keys_, draft_.read_options);
  }

  void add_record(std::size_t line) {
    std::array<Cells, 1> row;
    for (const std::string_view value : values_) row[0].emplace_back(unquoted(value));
    const auto [entry, is_new] = columns_of_.try_emplace(keys_);
    if (is_new) entry->second = choose_columns(keys_, row, line, draft_);
    add_fields({}, entry->second, draft_.points());  // for the plain pairs before it
    add_row(row[0], entry->second, own_label_, line, '.', draft_.points());
  }

  /// [0 6.5; 10 5]
  void add_matrix(std::string_view rows, std::size_t line) {
    label_ = {};
    while (!trimmed(rows).empty()) {
      const std::string_view row = rows.substr(0, rows.find(';'));
      add_pair(words_of(row, 4), row, line);
      line += static_cast<std::size_t>(std::count(row.begin(), row.end(), '\n'));
      rows.remove_prefix(std::min(row.size() + 1, rows.size()));
    }
  }

  void add_pair(std::vector<std::string_view> values, std::string_view text, std::size_t line) {
    const auto is_text = [](std::string_view value) {
      return !value.empty() && is_quote(value[0]);
    };
    if (values.size() == 3 && (is_text(values.front()) || is_text(values.back()))) {
      const auto label = is_text(values.front()) ? values.begin() : values.end() - 1;
      label_ = unquoted(*label);
      values.erase(label);
    }
    if (values.size() == 2) {
      add(unquoted(values[0]), unquoted(values[1]), line, '.');
    } else {
      draft_.points().reject({line, fmt::format("{} is not a pair of numbers",
                                                in_quotes(to_utf8(text.substr(0, 99))))});
    }
  }

  void add(std::string_view x, std::string_view y, std::size_t line, char mark) {
    mark = draft_.read_options.decimal.value_or(mark);
    if (draft_.points().add(x, y, line, {mark, mark})) draft_.points().set_id(label_);
  }

  Cursor cursor_;
  Draft& draft_;
  std::vector<Bracket> open_;
  bool innermost_ = false;       // no bracket has closed since the last one opened
  const char* start_ = nullptr;  // of the text in that bracket
  std::vector<std::string_view> values_;
  bool has_semicolon_ = false;
  Cells keys_;                           // of those values
  std::map<Cells, Columns> columns_of_;  // each list of keys so far
  std::string_view label_;
  bool label_is_new_ = false;     // no bracket has opened since it
  std::string_view assigned_;     // the last name before a = or the like, until a bracket closes
  std::string_view own_label_;    // of the innermost bracket, whatever it holds
  std::string_view list_name_;    // the same, if it is a list
  std::vector<ValueList> lists_;  // the first innermost brackets
};

/// For the first value in a bracket. "(1)" and "(2019 census)" are labels in a table.
bool starts_pair(std::string_view value, Cursor after) {
  after.skip_space();
  if (is_one_of(after.peek(), kClosing)) return false;
  if (is_quote(value.front()) || !is_letter(after.peek())) return true;
  return looks_numeric(take_token(after));
}

bool starts_with_tuple(Cursor cursor) {
  bool opened = false;
  for (int words = 0; words < 4;) {  // enough for "points = np.array(["
    cursor.skip_space();
    if (is_one_of(cursor.peek(), kOpening)) {
      opened = true;
      cursor.take(1);
      continue;
    }
    const std::size_t line = cursor.line();
    const std::string_view token = take_token(cursor);
    if (token.empty()) return opened && is_one_of(cursor.peek(), kClosing);
    if (opened && (looks_numeric(token) || is_quote(token.front()) || token.starts_with("np."))) {
      return token.starts_with("np.") || starts_pair(token, cursor);
    }
    while (is_blank(cursor.peek())) cursor.take(1);
    const bool names = take_assignment(cursor) || cursor.peek() == '(';
    if (!names || cursor.line() != line) return false;
    ++words;
  }
  return false;
}

/// Takes the first line, unless it has a digit or could name coordinates in another order.
bool take_title(Cursor& cursor) {
  cursor.skip_space();
  const std::string_view line = cursor.take_line();
  const std::string lower = lower_case(line.substr(0, 200));
  const bool names_order =
      contains(lower, "lat") || (contains(lower, "x") && lower.rfind('y') < lower.rfind('x'));
  return !names_order && std::none_of(line.begin(), line.end(), is_digit);
}

}  // namespace

bool looks_like_tuples(std::string_view text) {
  Cursor cursor(text.substr(0, 1U << 16U));
  if (starts_with_tuple(cursor)) return true;
  if (!take_title(cursor)) return false;
  cursor.skip_space();
  Cursor after_name = cursor;
  const bool has_name = !take_token(after_name).empty();
  after_name.skip_space();
  return (has_name ? take_assignment(after_name) : cursor.peek() == '(') &&
         starts_with_tuple(cursor);
}

void read_tuples(std::string_view text, Draft& draft) {
  refuse_column_options(draft, "a list of pairs");
  draft.read_as.format = "pairs";
  Cursor cursor(text);
  if (!starts_with_tuple(cursor)) {
    cursor.skip_space();
    const std::size_t line = cursor.line();
    draft.ledger.note(Noted::title, line, cursor.take_line());
  }
  TupleReader(cursor, draft).read();
}

}  // namespace anchorpack::detail
