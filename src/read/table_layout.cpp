#include "read/table_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/number.hpp"
#include "read/number_row.hpp"
#include "read/summary_rows.hpp"

namespace anchorpack::detail {
namespace {

bool is_unit(std::string_view cell) {
  const bool bracketed =
      (cell.starts_with('(') || cell.starts_with('[') || cell.starts_with('<')) &&
      std::none_of(cell.begin(), cell.end(), is_digit);
  return bracketed || contains(" m mm cm km µm um nm ft in px pt s deg degrees ° metres meters ",
                               " " + lower_case(cell) + " ");
}

/// Whether a row has just units, or above two numbers of a point has their units or statistics.
bool continues_header(const SampleRow& row, const Cells& point, char delimiter) {
  const auto is_no_value = [](const std::string& cell) {
    return cell.empty() || cell == "-" || is_unit(cell);
  };
  if (std::all_of(row.cells.begin(), row.cells.end(), is_no_value)) return true;
  // Between blanks, nothing stands above the rows' names.
  const std::size_t shift =
      delimiter == ' ' ? point.size() - std::min(point.size(), row.cells.size()) : 0;
  std::size_t terms = 0;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const bool is_term = is_unit(row.cells[i]) || names_statistic(row.cells[i]);
    terms += static_cast<std::size_t>(is_term &&
                                      (point.empty() || looks_numeric(cell_at(point, i + shift))));
  }
  return terms >= 2;
}

/// Divides a sample into the titles, the count, the header and the points.
class Divider {
 public:
  Divider(const Sample& sample, Draft& draft)
      : sample_(sample), rows_(sample.rows), draft_(draft), width_(sample.width) {}

  TableLayout divide() {
    if (sample_.named) {
      take_header(*sample_.named);
    } else {
      find_first_point();
    }
    pass_rest_of_header();
    for (std::size_t i = first_; i < rows_.size(); ++i) layout_.sample.push_back(rows_[i].cells);
    if (const std::size_t columns = columns_of_row_names(); columns > 0) {
      layout_.header.insert(layout_.header.begin(), columns, "");
      draft_.notes.emplace_back("took the first column, which has no header, as the rows' names");
    }
    layout_.delimiter = sample_.delimiter;
    layout_.width = layout_.header.empty() ? width_ : layout_.header.size();
    pass_titles();

    // Only rows of the right width tell what the columns hold.
    std::vector<Cells> whole = layout_.sample;
    std::erase_if(whole, [&](const Cells& cells) { return cells.size() != width_; });
    for (Cells& cells : whole) cells.resize(layout_.width);
    const std::size_t line = rows_[std::min(titles_, rows_.size() - 1)].line;
    layout_.columns = choose_columns(layout_.header, whole, line, draft_);
    for (std::size_t i = 0; i < first_; ++i)
      draft_.ledger.claim({rows_[i].line, rows_[i].last_line});
    layout_.body = first_ < rows_.size() ? rows_[first_].before : sample_.after;
    if (end_) pass_later_sections(*end_);
    return std::move(layout_);
  }

 private:
  void take_header(std::size_t row) {
    layout_.header = as_header(rows_[row].cells, sample_.delimiter);
    titles_ = row;
    first_ = row + 1;
  }

  /// A row with a number where the next has one is a damaged point, not a title to pass over.
  static bool is_damaged_point(const SampleRow& row, const SampleRow& next) {
    for (std::size_t i = 0; i < std::min(row.cells.size(), next.cells.size()); ++i) {
      if (looks_numeric(row.cells[i]) && looks_numeric(next.cells[i])) return !row.is_count();
    }
    return false;
  }

  void find_first_point() {
    while (!rows_[first_].holds_point()) ++first_;
    const bool has_header = first_ > 0 && could_be_header(rows_[first_ - 1]);
    if (!has_header && pass_number_row()) return;
    const SampleRow& first_whole = rows_[first_];
    while (first_ > 0 && is_damaged_point(rows_[first_ - 1], first_whole)) --first_;
    titles_ = first_;
    if (first_ > 0 && could_be_header(rows_[first_ - 1])) {
      take_header(first_ - 1);
    } else {
      take_commented_header();
    }
  }

  /// Whether the first row of numbers, or qhull's two lines at the top, turned out to be no point.
  bool pass_number_row() {
    const std::size_t first = first_ == 2 && rows_[1].is_count() ? 0 : first_;
    const bool is_counted = first > 0 && rows_[first - 1].is_count();
    NumberRow top = is_counted ? NumberRow{} : take_number_row(sample_, first, draft_);
    if (top.rows == 0 || first + top.rows == rows_.size()) return false;
    titles_ = first;
    first_ = first + top.rows;
    if (rows_[first_].holds_point()) width_ = rows_[first_].cells.size();
    layout_.header = std::move(top.header);
    end_ = top.end;
    if (layout_.header.empty()) take_commented_header();
    return true;
  }

  bool could_be_header(const SampleRow& row) const {
    const std::size_t names = as_header(row.cells, sample_.delimiter).size();
    const bool is_title = (row.filled() == 1 && sample_.width > 1) || shows_pair(row.text);
    return !row.is_count() && !is_title && (names == sample_.width || names + 1 == sample_.width);
  }

  /// As numpy.savetxt writes it, "# x y", or "# Columns: x y". Other comments may stand round it.
  void take_commented_header() {
    for (std::size_t i = 0; i <= first_; ++i) {
      for (const std::string_view comment : rows_[i].comments) {
        try_as_header(uncommented(comment.substr(comment.find(':') + 1)));
        try_as_header(uncommented(comment));
      }
    }
  }

  void try_as_header(std::string_view text) {
    for (const char delimiter : {' ', ',', sample_.delimiter}) {
      const Cells names = as_header(split_line(text, delimiter), delimiter);
      if (names.size() == width_ && names_coordinates(names, draft_.read_options))
        layout_.header = names;
    }
  }

  void pass_rest_of_header() {
    const auto pass = [&] {
      draft_.ledger.note(Noted::header_row, rows_[first_].line, rows_[first_].text);
      ++first_;
    };
    if (layout_.header.empty()) return;
    std::size_t point = first_;
    while (point < rows_.size() && !rows_[point].holds_point()) ++point;
    const Cells below = point < rows_.size() ? rows_[point].cells : Cells{};
    while (first_ < point && continues_header(rows_[first_], below, sample_.delimiter)) pass();
    if (first_ < rows_.size() && names_index(rows_[first_])) pass();
  }

  /// A data frame has the names of its index on a row of their own, under the header: always when
  /// it is printed, and in CSV if the header has several rows. Else it is a bad row.
  bool names_index(const SampleRow& row) const {
    if (row.numbers > 0) return false;
    if (sample_.delimiter == ' ' && layout_.header.size() < width_)
      return layout_.header.size() + row.filled() == width_;
    const auto leaves_index_unnamed = [&](const SampleRow& above) {
      return above.cells.size() == width_ && row.filled() < width_ &&
             std::all_of(above.cells.begin(),
                         above.cells.begin() + static_cast<std::ptrdiff_t>(row.filled()),
                         [](const std::string& cell) { return cell.empty(); });
    };
    return first_ >= 2 && leaves_index_unnamed(rows_[first_ - 1]) &&
           leaves_index_unnamed(rows_[first_ - 2]);
  }

  /// The blanks before a row.
  static std::size_t indent_of(const SampleRow& row) {
    const char* start = row.text.data();
    while (start != row.before.rest().data() && start[-1] == ' ') --start;
    return static_cast<std::size_t>(row.text.data() - start);
  }

  /// The words of a printed row that lie to the left of the header. After the first, only a time or
  /// a number counts, since a long label reaches there too.
  std::size_t words_before_header(const SampleRow& row) const {
    const std::size_t margin = indent_of(rows_[titles_]);
    std::size_t count = 0;
    for (std::size_t end = 0; count < width_ - layout_.header.size(); ++count) {
      const std::size_t start = row.text.find_first_not_of(' ', end);
      end = row.text.find(' ', start);
      if (end == std::string_view::npos || indent_of(row) + end >= margin ||
          (count > 0 && !is_digit(row.text[start])))
        break;
    }
    return count;
  }

  /// R and pandas write a name or number before each row, and no header for those. Between commas,
  /// only a count from 0 or 1 is taken for one: the extra cell may come from a decimal comma.
  std::size_t columns_of_row_names() const {
    if (layout_.header.empty() || layout_.header.size() >= width_ || first_ == rows_.size())
      return 0;
    const SampleRow& row = rows_[std::min(first_ + 1, rows_.size() - 1)];
    const std::size_t printed = sample_.delimiter == ' ' ? words_before_header(row) : 0;
    if (printed > 0 || layout_.header.size() + 1 != width_) return printed;
    std::set<std::size_t> numbers;
    for (const Cells& cells : layout_.sample) {
      if (cells.size() != width_) return 0;
      if (const std::optional<std::size_t> number = to_count(cells[0])) numbers.insert(*number);
    }
    const bool numbered = sample_.delimiter == ',' ? is_index(layout_.sample, 0)
                                                   : numbers.size() == layout_.sample.size();
    const bool are_names = row.text.starts_with('"') || !looks_numeric(row.cells[0]) || numbered;
    return row.filled() == width_ && are_names ? 1 : 0;
  }

  void pass_titles() {
    std::size_t titles = titles_;
    if (titles > 0 && rows_[titles - 1].is_count()) {
      const SampleRow& row = rows_[--titles];
      draft_.declared = {to_count(row.cells[0]).value(), row.line};
    }
    for (std::size_t i = 0; i < titles; ++i)
      draft_.ledger.note(Noted::title, rows_[i].line, rows_[i].text);
  }

  void pass_later_sections(Cursor rest) {
    const std::size_t first_line = layout_.body.line();
    const std::string_view body = layout_.body.rest();
    layout_.body = Cursor(body.substr(0, body.size() - rest.rest().size()));
    layout_.body.jump(0, first_line - 1);
    for (rest.skip_space(); !rest.done(); rest.skip_space()) {
      const std::size_t line = rest.line();
      draft_.ledger.note(Noted::other_section, line, rest.take_line());
    }
  }

  const Sample& sample_;
  const std::vector<SampleRow>& rows_;
  Draft& draft_;
  std::size_t width_;          // of the rows of points
  std::size_t titles_ = 0;     // the rows above the header, a count included
  std::size_t first_ = 0;      // the first row of points
  std::optional<Cursor> end_;  // of the points, if something else follows them
  TableLayout layout_;
};

}  // namespace

std::optional<TableLayout> find_layout(const Sample& sample, Draft& draft) {
  if (sample.score() > 0) return Divider(sample, draft).divide();
  if (sample.broken) throw draft.error(sample.broken->line, sample.broken->problem);
  if (sample.rows.empty()) return {};
  if (sample.rows.size() == 1 && sample.rows[0].is_count()) {
    draft.declared = {to_count(sample.rows[0].cells[0]).value(), sample.rows[0].line};
    draft.ledger.claim({sample.rows[0].line, sample.rows[0].last_line});
    return {};
  }
  const auto has_digit = [](const TableRow& row) {
    return std::any_of(row.text.begin(), row.text.end(), is_digit);
  };
  const auto suspect = std::find_if(sample.rows.begin(), sample.rows.end(), has_digit);
  const TableRow& row = suspect == sample.rows.end() ? sample.rows.front() : *suspect;
  throw draft.error(row.line,
                    fmt::format("{} is not a point: no row here has two numbers, for x and y",
                                in_quotes(to_utf8(row.text))));
}

}  // namespace anchorpack::detail
