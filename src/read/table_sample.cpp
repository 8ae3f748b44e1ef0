#include "read/table_sample.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "read/formats.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

/// "x=4, y=7" names the coordinates, but is no header.
bool gives_values(std::string_view line) {
  std::size_t values = 0;
  for (Cursor cursor(line); !cursor.done();) {
    if (!is_one_of(cursor.take(1).front(), "=:")) continue;
    while (is_blank(cursor.peek())) cursor.take(1);
    values += static_cast<std::size_t>(read_number(cursor.take_word(",;|)]}")).has_value());
  }
  return values >= 2;
}

/// A point's own labels, such as "North Gate" and "East Side", stand above more labels.
bool names_only_labels(const Cells& names, const SampleRow& next) {
  const auto are_labels = [&](const NamedAxes& axes) {
    return !looks_numeric(cell_at(next.cells, axes.x.front())) &&
           !looks_numeric(cell_at(next.cells, axes.y.front()));
  };
  const std::vector<NamedAxes> families = named_axes(names_of(names));
  return next.holds_point() && next.cells.size() == names.size() && !families.empty() &&
         std::all_of(families.begin(), families.end(), are_labels);
}

/// Of several such rows above the points, the last: a title can mention x and y too.
std::optional<std::size_t> find_named_header(const Sample& sample, const ReadOptions& options) {
  constexpr std::size_t kMostTitles = 60;
  std::optional<std::size_t> named;
  for (std::size_t i = 0; i < std::min(sample.rows.size(), kMostTitles); ++i) {
    const SampleRow& row = sample.rows[i];
    if (row.holds_point() && (named || row.numbers >= row.filled())) break;
    const Cells names = as_header(row.cells, sample.delimiter);
    const bool is_prose =
        sample.delimiter == ' ' && sample.width > 0 && names.size() > sample.width;
    if (names.size() < 2 || is_prose || !names_coordinates(names, options)) continue;
    if (row.holds_point() && i + 1 < sample.rows.size() &&
        names_only_labels(names, sample.rows[i + 1]))
      break;
    if ((sample.width > 0 && !row.holds_point()) || !gives_values(row.text)) named = i;
  }
  return named;
}

Sample take_sample(Cursor cursor, char delimiter, bool has_comments, const ReadOptions& options) {
  constexpr std::size_t kMostCells = 200'000;
  Sample sample;
  sample.delimiter = delimiter;
  std::map<std::size_t, std::size_t> rows_of_width;
  SampleRow row;
  row.before = cursor;
  for (std::size_t cells = 0;
       !cursor.done() && sample.rows.size() < kSampleRows && cells < kMostCells;) {
    read_row(cursor, delimiter, row);
    if (row.kind == TableRow::Kind::comment && !has_comments &&
        !contains(row.text.substr(0, 3), " ")) {
      row.cells = split_line(row.text, delimiter);
      if (row.cells.size() > 2) row.kind = TableRow::Kind::data;
    }
    if (row.kind == TableRow::Kind::comment && row.comments.size() < kSampleRows)
      row.comments.push_back(row.text);
    if (row.kind == TableRow::Kind::broken) {
      sample.broken = row;
      break;
    }
    if (row.kind != TableRow::Kind::data) continue;
    cells += row.cells.size();
    for (const std::string& cell : row.cells) {
      row.numbers +=
          is_wkt(cell) || pair_in(cell) ? 2 : static_cast<std::size_t>(looks_numeric(cell));
    }
    if (row.holds_point() && ++rows_of_width[row.cells.size()] > sample.usual_rows) {
      sample.width = row.cells.size();
      ++sample.usual_rows;
    }
    sample.rows.push_back(std::exchange(row, {}));
    row.before = cursor;
  }
  sample.after = row.before;
  sample.is_all = cursor.done();
  sample.named = find_named_header(sample, options);
  return sample;
}

/// Excel's "sep=;", which the cursor then passes.
std::optional<char> take_declared_delimiter(Cursor& cursor) {
  const std::string_view start = cursor.rest().substr(cursor.peek() == '"' ? 1 : 0, 5);
  if (start.size() < 5 || lower_case(start.substr(0, 4)) != "sep=" || is_line_end(start[4]))
    return {};
  cursor.take_line();
  return start[4];
}

Sample best_of(Cursor cursor, std::string_view delimiters, bool has_comments,
               const ReadOptions& options) {
  std::optional<Sample> best;
  for (const char delimiter : delimiters) {
    Sample sample = take_sample(cursor, delimiter, has_comments, options);
    if (!best || sample.score() > best->score() || best->score() == 0) best = std::move(sample);
  }
  return *std::move(best);
}

}  // namespace

Cells as_header(const Cells& cells, char delimiter) {
  Cells names;
  for (const std::string& cell : cells) {
    if (delimiter == ' ' && !names.empty() && (cell.starts_with('(') || cell.starts_with('['))) {
      names.back() += " " + cell;
    } else {
      names.push_back(cell);
    }
  }
  return names;
}

Sample best_sample(std::string_view text, Draft& draft) {
  const ReadOptions& options = draft.read_options;
  Cursor cursor(text);
  const std::optional<char> declared = take_declared_delimiter(cursor);
  if (declared) draft.ledger.claim(1);
  const std::optional<char> known = options.delimiter ? options.delimiter : declared;
  // On a tie the earlier wins. The comma comes last, because it may be a decimal mark.
  const std::string delimiters = known ? std::string{*known} : "\t;| ,";
  Sample sample = best_of(cursor, delimiters, true, options);
  if (sample.usual_rows > 0) return sample;
  // Every row may start with a label such as #1.
  Sample labelled = best_of(cursor, delimiters, false, options);
  return labelled.usual_rows > 0 ? std::move(labelled) : std::move(sample);
}

}  // namespace anchorpack::detail
