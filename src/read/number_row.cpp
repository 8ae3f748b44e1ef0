#include "read/number_row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

bool is_dimension(std::optional<std::size_t> number) { return number >= 2U && number <= 3U; }

class NumberRowRules {
 public:
  NumberRowRules(const Sample& sample, std::size_t first, Draft& draft)
      : sample_(sample), row_(sample.rows[first]), next_(sample.rows[first + 1]), draft_(draft) {
    for (const SampleRow& row : std::span(sample.rows).subspan(first + 1)) {
      if (row.holds_point()) below_.push_back(row.cells);
    }
  }

  NumberRow take() {
    if (is_qhull()) {
      draft_.declared = {to_count(next_.cells[0]).value(), next_.line};
      return {2};
    }
    for (const std::string& cell : row_.cells) {
      const std::optional<std::size_t> number = to_count(cell);
      if (!number && looks_numeric(cell)) return {};
      if (number) numbers_.push_back(*number);
    }
    if (numbers_.size() < 2 || below_.empty()) return {};
    if (numbers_columns()) return take_column_numbers();
    const bool is_bare = numbers_.size() == row_.filled();
    if (is_bare && is_mesh()) return take_mesh();
    if (is_bare && counts_rows()) return take_count();
    if (floats_follow(false)) note("a point; if it is a header, remove it");
    return {};
  }

 private:
  /// qhull: the dimension, perhaps with a remark, and then the count.
  bool is_qhull() const {
    const std::vector<std::string_view> words = words_of(row_.text, 2);
    return !words.empty() && is_dimension(to_count(words[0])) && next_.is_count() &&
           (words.size() == 1 || !looks_numeric(words[1]));
  }

  /// Triangle and TetGen: the count, the dimension, and how many attributes and markers follow each
  /// vertex's number and coordinates.
  bool is_mesh() const {
    std::size_t width = 1;
    for (const std::size_t number : std::span(numbers_).subspan(1)) width += number;
    const std::span vertices =
        std::span(below_).first(std::clamp<std::size_t>(numbers_[0], 1, below_.size()));
    const bool numbered = is_index(vertices, 0) || (vertices.size() == 1 && differs_in_form());
    return numbers_.size() <= 4 && numbers_[0] > 0 && is_dimension(numbers_[1]) &&
           width == next_.cells.size() && numbered;
  }

  NumberRow take_mesh() {
    draft_.declared = {numbers_[0], row_.line};
    Cells header{"node", "x", "y"};
    header.resize(next_.cells.size());
    return {1, header, start_of_segments()};
  }

  /// In a .poly file they follow the vertices, and start with a line of their count and a flag.
  std::optional<Cursor> start_of_segments() const {
    Cursor end = next_.before;
    for (std::size_t vertex = 0; vertex < numbers_[0] && !end.done(); ++vertex) {
      end.skip_space();
      end.take_line();
    }
    Cursor rest = end;
    rest.skip_space();
    const Cells cells = split_line(rest.take_line(), sample_.delimiter);
    const bool has_segments = cells.size() == 2 && to_count(cells[0]) &&
                              (cells[1] == "0" || cells[1] == "1") && !rest.done();
    return has_segments ? std::optional(end) : std::nullopt;
  }

  /// Whether the next row has more or fewer numbers, or starts with a label that this one lacks.
  bool differs_in_form() const {
    const auto starts_with_number = [](const Cells& cells) {
      const auto is_filled = [](const std::string& cell) { return !cell.empty(); };
      return looks_numeric(*std::find_if(cells.begin(), cells.end(), is_filled));
    };
    return numbers_.size() != next_.numbers ||
           (starts_with_number(row_.cells) && !starts_with_number(next_.cells));
  }

  /// Whether the rows below are floats as a program prints them, which it would have done here too.
  /// A whole number with ".0" shows that. Many digits only suggest it.
  bool floats_follow(bool digits_count = true) const {
    bool printed = false;
    for (std::size_t column = 0; column < row_.filled(); ++column) {
      if (!to_count(row_.cells[column])) continue;
      const auto has_fraction = [&](const Cells& cells) {
        return cell_at(cells, column).find_first_of(".,e") != std::string_view::npos;
      };
      const auto is_printed = [&](const Cells& cells) {
        const std::string_view cell = cell_at(cells, column);
        return cell.ends_with(".0") || cell.ends_with(",0") || (digits_count && cell.size() > 12);
      };
      if (!std::all_of(below_.begin(), below_.end(), has_fraction)) return false;
      printed = printed || std::any_of(below_.begin(), below_.end(), is_printed);
    }
    return printed;
  }

  bool numbers_columns() const {
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
      if (numbers_[i] != i) return false;
    }
    return true;
  }

  /// A data frame without names has the header 0, 1, perhaps after the name of its index.
  NumberRow take_column_numbers() {
    const bool named = draft_.read_options.x == "0" || draft_.read_options.y == "0";
    if (named) return {1, row_.cells};
    if (differs_in_form() || floats_follow()) {
      note("a header of column numbers; if it is a point, put a header above it");
      return {1, row_.cells};
    }
    note("a point; if it is a header of column numbers, give --x 0 --y 1");
    return {};
  }

  bool rows_below_are(std::size_t count) const {
    std::size_t rows = 0;
    TableRow row;
    for (Cursor cursor = next_.before; !cursor.done() && rows <= count;) {
      read_row(cursor, sample_.delimiter, row);
      if (row.kind == TableRow::Kind::broken) return false;
      if (row.kind == TableRow::Kind::data) ++rows;
    }
    return rows == count && count > 1;
  }

  /// Whether the row has the count of those below: first, or after the dimension. Counting many is
  /// slow, so there must be another sign of it.
  bool counts_rows() const {
    const std::size_t count = numbers_[0];
    const bool worth_counting =
        is_dimension(numbers_[1]) || differs_in_form() || count < kSampleRows;
    return (worth_counting && rows_below_are(count)) || (count == 2 && rows_below_are(numbers_[1]));
  }

  NumberRow take_count() {
    constexpr std::size_t kBeyondChance = 20;
    const bool has_dimension = numbers_[0] == 2 || is_dimension(numbers_[1]);
    if (differs_in_form() || floats_follow() || (has_dimension && below_.size() >= kBeyondChance)) {
      note("the count of the rows below; if it is a point, put a header above it");
      return {1};
    }
    note("a point; if it is the count of the rows below, leave only the count on that line");
    return {};
  }

  void note(std::string_view as) const {
    draft_.notes.push_back(
        fmt::format("took line {}, {}, as {}", row_.line, in_quotes(to_utf8(row_.text)), as));
  }

  const Sample& sample_;
  const SampleRow& row_;
  const SampleRow& next_;
  Draft& draft_;
  std::vector<Cells> below_;
  std::vector<std::size_t> numbers_;  // in the row
};

}  // namespace

NumberRow take_number_row(const Sample& sample, std::size_t first, Draft& draft) {
  if (first + 1 >= sample.rows.size()) return {};
  return NumberRowRules(sample, first, draft).take();
}

}  // namespace anchorpack::detail
