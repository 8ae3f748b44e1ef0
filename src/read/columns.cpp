#include "read/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/formats.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

constexpr std::array kIdNames{" id ", " name label ", " title key point node station site fid ",
                              " index idx no nr number row "};

enum class ColumnKind : std::uint8_t { empty, text, some_numbers, numbers, wkt_points, other_wkt };

ColumnKind kind_of(std::span<const Cells> rows, std::size_t column) {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  bool has_wkt = false;
  for (const Cells& row : rows) {
    if (column >= row.size() || row[column].empty()) continue;
    if (is_wkt(row[column])) {
      if (is_digit(row[column][0]) || contains(lower_case(row[column].substr(0, 50)), "point"))
        return ColumnKind::wkt_points;
      has_wkt = true;
    }
    ++filled;
    numbers += static_cast<std::size_t>(looks_numeric(row[column]));
  }
  if (has_wkt) return ColumnKind::other_wkt;
  if (numbers == 0) return filled == 0 ? ColumnKind::empty : ColumnKind::text;
  return 2 * numbers >= filled ? ColumnKind::numbers : ColumnKind::some_numbers;
}

class Chooser {
 public:
  Chooser(const Cells& header, std::span<const Cells> rows, std::size_t line, Draft& draft)
      : header_(header), rows_(rows), line_(line), draft_(draft) {
    std::size_t width = header.size();
    for (const Cells& row : rows) width = std::max(width, row.size());
    for (std::size_t column = 0; column < width; ++column) kinds_.push_back(kind_of(rows, column));
  }

  Columns choose_fields() {
    for (const FieldRequest& field : draft_.request.fields) {
      fields_.push_back(field.column.empty() ? first_named(field.default_names)
                                             : given("--" + field.role, field.column));
      draft_.found_fields.push_back(fields_.back().has_value());
    }
    return {.fields = fields_};
  }

  Columns choose() {
    show_columns();
    x_ = given("--x", draft_.read_options.x);
    y_ = given("--y", draft_.read_options.y);
    choose_fields();
    id_ = given("--id", draft_.read_options.id);
    if (!holds_whole_points(x_)) choose_by_name();
    const std::vector<std::size_t> shapes = candidates(ColumnKind::other_wkt);
    if (!x_ && !y_ && !shapes.empty()) x_ = only(shapes, "x");
    if (!x_ && !y_) choose_pairs();
    const bool whole_points = holds_whole_points(x_);
    if (whole_points) y_ = x_;
    if (!x_ || !y_) choose_by_content();
    if (x_ == y_ && !whole_points) fail(fmt::format("x and y are both column {}", name(*x_)));
    if (!id_) id_ = id_by_name();
    if (!id_) id_ = id_by_content();
    draft_.read_as.x = label(*x_);
    draft_.read_as.y = label(*y_);
    Columns columns{*x_, *y_, id_, whole_points, fields_, names_y_first(cell_at(header_, x_))};
    for (const ColumnKind kind : kinds_) columns.holds_text.push_back(kind == ColumnKind::text);
    return columns;
  }

 private:
  [[noreturn]] void fail(const std::string& why) const { throw draft_.error(line_, why); }

  std::string label(std::size_t column) const {
    const std::string_view text = cell_at(header_, column);
    return text.empty() ? std::to_string(column + 1) : to_utf8(text);
  }

  void show_columns() const {
    if (!draft_.request.see_columns) return;
    std::vector<ColumnSeen> columns;
    for (std::size_t column = 0; column < kinds_.size(); ++column)
      columns.push_back({label(column), kinds_[column] == ColumnKind::numbers});
    draft_.request.see_columns(std::move(columns));
  }

  std::string name(std::size_t column) const {
    return cell_at(header_, column).empty() ? label(column) : in_quotes(label(column));
  }

  std::string names(const std::vector<std::size_t>& columns) const {
    std::string list;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (i == 12) return list + ", ...";
      list += (i == 0 ? "" : ", ") + name(columns[i]);
    }
    return list;
  }

  /// Under the header "0,1", --x 1 --y 2 count the columns, while --x 1 --y 0 name them.
  bool numbers_are_places() const {
    const auto is_place = [&](const std::string& value) {
      return to_count(value) && !column_called(header_, value);
    };
    return is_place(draft_.read_options.x) || is_place(draft_.read_options.y);
  }

  std::optional<std::size_t> first_named(const std::vector<std::string>& wanted) const {
    const Names header = names_of(header_);
    for (const Name& name : names_of(wanted)) {
      const std::vector<std::size_t> found = columns_named(header, " " + name.whole + " ", false);
      if (!found.empty() && is_free(found.front())) return found.front();
    }
    return {};
  }

  std::optional<std::size_t> given(std::string_view flag, const std::string& value) const {
    if (value.empty()) return {};
    const std::optional<std::size_t> column = column_called(header_, value);
    if (column && !(to_count(value) && numbers_are_places())) return column;
    const std::size_t number = to_count(value).value_or(0);
    if (number >= 1 && number <= kinds_.size()) return number - 1;
    std::vector<std::size_t> all(kinds_.size());
    std::iota(all.begin(), all.end(), 0);
    fail(fmt::format("{} {} is not a column: they are {}, and their numbers start at 1", flag,
                     in_quotes(value), names(all)));
  }

  std::size_t only(const std::vector<std::size_t>& columns, std::string_view axis) const {
    if (columns.size() == 1) return columns.front();
    // R calls the row numbers X when it reads its own file again.
    if (columns.size() == 2 && cell_at(header_, columns[0]) == "X" && is_index(rows_, columns[0]))
      return columns[1];
    fail(fmt::format("{} could be any of the columns {}: choose with --{}", axis, names(columns),
                     axis));
  }

  bool is_free(std::size_t column) const { return column != x_ && column != y_ && column != id_; }

  std::vector<std::size_t> free_columns(ColumnKind kind) const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < kinds_.size(); ++column) {
      if (is_free(column) && kinds_[column] == kind) columns.push_back(column);
    }
    return columns;
  }

  bool is_field(std::size_t column) const {
    return std::find(fields_.begin(), fields_.end(), column) != fields_.end();
  }

  bool holds_pairs(std::size_t column) const {
    const auto has_pair = [&](const Cells& row) {
      return pair_in(cell_at(row, column)).has_value();
    };
    return kinds_[column] == ColumnKind::text && std::any_of(rows_.begin(), rows_.end(), has_pair);
  }

  bool holds_whole_points(std::optional<std::size_t> column) const {
    return column && (kinds_[*column] == ColumnKind::wkt_points ||
                      kinds_[*column] == ColumnKind::other_wkt || holds_pairs(*column));
  }

  /// The columns of a kind that could still be coordinates.
  std::vector<std::size_t> candidates(ColumnKind kind) const {
    std::vector<std::size_t> columns = free_columns(kind);
    std::erase_if(columns, [&](std::size_t column) { return is_field(column); });
    return columns;
  }

  /// A column of WKT points is less sure than whole names, and surer than single words.
  std::vector<NamedAxes> ranked_axes() const {
    Names header = names_of(header_);
    for (std::size_t column = 0; column < header.size(); ++column) {
      if (is_field(column)) header[column] = {};
      if (kinds_[column] == ColumnKind::text) header[column].stems.clear();
    }
    std::vector<NamedAxes> ranked = named_axes(header);
    if (const std::vector<std::size_t> wkt = candidates(ColumnKind::wkt_points);
        !wkt.empty() && !x_ && !y_) {
      const auto is_loose = [](const NamedAxes& axes) { return axes.loose; };
      ranked.insert(std::find_if(ranked.begin(), ranked.end(), is_loose), {wkt, wkt});
    }
    return ranked;
  }

  void choose_by_name() {
    const bool guesses = !x_ || !y_;
    std::vector<NamedAxes> ranked = ranked_axes();
    // One column that the user named settles the family.
    std::stable_partition(ranked.begin(), ranked.end(), [&](const NamedAxes& axes) {
      return x_ == axes.x.front() || y_ == axes.y.front();
    });
    if (ranked.empty()) return;
    const NamedAxes& best = ranked.front();
    if (!x_) x_ = only(best.x, "x");
    if (!y_) y_ = only(best.y, "y");
    draft_.in_degrees = best.degrees && x_ == best.x.front();
    const auto rival = std::find_if(ranked.begin(), ranked.end(), [&](const NamedAxes& axes) {
      return std::find(axes.x.begin(), axes.x.end(), x_) == axes.x.end();
    });
    if (!guesses || (rival == ranked.end() && !best.loose)) return;
    if (rival == ranked.end()) {
      note_choice(", by a word in their names");
    } else {
      const std::string also_y = rival->x == rival->y ? "" : " and " + names(rival->y);
      note_choice(fmt::format(", not {}{}", names(rival->x), also_y));
    }
  }

  /// A pair may as well be an interval or a label, so it is the last resort.
  void choose_pairs() {
    std::vector<std::size_t> pairs = candidates(ColumnKind::text);
    std::erase_if(pairs, [&](std::size_t column) { return !holds_pairs(column); });
    std::vector<std::size_t> numbers = candidates(ColumnKind::numbers);
    std::erase(numbers, index_column());
    if (pairs.empty() || numbers.size() >= 2) return;
    x_ = only(pairs, "x");
    draft_.notes.push_back(fmt::format("took the {} number of each pair in column {} as x",
                                       names_y_first(cell_at(header_, x_)) ? "second" : "first",
                                       name(*x_)));
  }

  void note_choice(std::string_view more) const {
    draft_.notes.push_back(
        fmt::format("took column {} as x and {} as y{}; --x and --y choose others", name(*x_),
                    name(*y_), more));
  }

  std::optional<std::size_t> id_by_name() const {
    const Names header = names_of(header_);
    for (const bool loosely : {false, true}) {
      for (const std::string_view listed : kIdNames) {
        for (const std::size_t column : columns_named(header, listed, loosely)) {
          if (is_free(column) && (!loosely || listed == kIdNames[0] || listed == kIdNames[1]))
            return column;
        }
      }
    }
    return {};
  }

  /// A data frame's index has no name; other indexes count the rows. It is the first column, but
  /// for the empty one before a Markdown table's border.
  std::optional<std::size_t> index_column() const {
    const std::size_t first = kinds_.size() > 1 && kinds_[0] == ColumnKind::empty ? 1 : 0;
    if (kinds_.empty() || !is_free(first) || is_field(first) || kinds_[first] == ColumnKind::empty)
      return {};
    if ((first < header_.size() && header_[first].empty()) || is_index(rows_, first)) return first;
    return {};
  }

  std::optional<std::size_t> id_by_content() const {
    const std::vector<std::size_t> labels = free_columns(ColumnKind::text);
    if (!labels.empty()) return labels.front();
    if (is_free(0) && kinds_[0] == ColumnKind::some_numbers) return 0;
    return index_column();
  }

  /// A table of heights and weights has no other coordinates, so those are not what was asked for.
  void release_guessed_fields() {
    for (std::size_t i = 0; i < fields_.size(); ++i) {
      if (!fields_[i] || kinds_[*fields_[i]] != ColumnKind::numbers ||
          !draft_.request.fields[i].column.empty())
        continue;
      fields_[i].reset();
      draft_.found_fields[i] = false;
    }
  }

  /// From the front of some columns, and says whether there was one. A data frame that is saved and
  /// read again gains one each time.
  bool drop_indexes(std::vector<std::size_t>& columns, std::size_t wanted) const {
    const std::size_t before = columns.size();
    while (!columns.empty()) {
      const std::string_view title = cell_at(header_, columns.front());
      const bool counts = is_index(rows_, columns.front());
      const bool may_be =
          counts || columns.front() == index_column() || title.starts_with("Unnamed: ");
      // One that both lacks a name and counts the rows is no coordinate, even if one is missing.
      const bool must_be =
          counts && columns.front() == index_column() && !header_.empty() && title.empty();
      if (!must_be && !(may_be && columns.size() > wanted)) break;
      columns.erase(columns.begin());
    }
    return columns.size() < before;
  }

  void choose_by_content() {
    const std::size_t wanted = x_ || y_ ? 1 : 2;
    if (candidates(ColumnKind::numbers).size() < wanted) release_guessed_fields();
    std::vector<std::size_t> columns = candidates(ColumnKind::numbers);
    if (columns.size() < wanted) {
      for (const std::size_t column : candidates(ColumnKind::some_numbers))
        columns.push_back(column);
      std::sort(columns.begin(), columns.end());
    }
    if (const auto id = id_by_name(); id && columns.size() > wanted) std::erase(columns, *id);
    const bool indexed = drop_indexes(columns, wanted);
    if (columns.size() < wanted) fail("a point needs two columns of numbers, for x and y");
    if (columns.size() > wanted) {
      fail(fmt::format(
          "the columns {} all hold numbers: say which are the coordinates with --x and --y",
          names(columns)));
    }
    if (wanted == 2 && header_.empty() && kinds_[columns[0] + 1] == ColumnKind::text) {
      fail(
          fmt::format("text stands between the numbers in columns {}: if they are the coordinates, "
                      "say so with --x and --y",
                      names(columns)));
    }
    if (wanted == 2 && (names_axis(cell_at(header_, columns[0]), 1) ||
                        names_axis(cell_at(header_, columns[1]), 0))) {
      std::swap(columns[0], columns[1]);
    }
    if (!x_) x_ = columns.front();
    if (!y_) y_ = columns.back();
    if (indexed || !header_.empty()) note_choice(indexed ? ", and the first as an index" : "");
  }

  const Cells& header_;
  std::span<const Cells> rows_;
  std::size_t line_;
  Draft& draft_;
  std::vector<ColumnKind> kinds_;
  std::optional<std::size_t> x_, y_, id_;
  std::vector<std::optional<std::size_t>> fields_;
};

}  // namespace

bool is_index(std::span<const Cells> rows, std::size_t column) {
  const auto count_in = [column](const Cells& row) {
    return column < row.size() ? to_count(row[column]) : std::nullopt;
  };
  if (rows.size() < 2) return false;
  const std::size_t first = count_in(rows.front()) == 0 ? 0 : 1;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (count_in(rows[i]) != first + i) return false;
  }
  return true;
}

void add_fields(const Cells& row, const Columns& columns, PointList& points) {
  if (columns.fields.empty()) return;
  std::vector<std::string_view> cells;
  cells.reserve(columns.fields.size());
  for (const std::optional<std::size_t> column : columns.fields)
    cells.push_back(cell_at(row, column));
  points.set_fields(cells);
}

void add_row(const Cells& row, const Columns& columns, std::string_view label, std::size_t line,
             std::optional<char> mark, PointList& points) {
  const std::string_view id = columns.id ? cell_at(row, columns.id) : label;
  const std::string_view x = cell_at(row, columns.x);
  const std::string_view y = cell_at(row, columns.y);
  const std::optional<char> x_mark = mark ? mark : mark_alone(x);
  const std::optional<char> y_mark = mark ? mark : mark_alone(y);
  if (const auto pair = columns.whole_points ? pair_in(x) : std::nullopt) {
    const std::size_t first = columns.y_first ? 1 : 0;
    if (points.add((*pair)[first], (*pair)[1 - first], line)) points.set_id(id);
  } else if (columns.whole_points) {
    add_wkt(x, id, line, points);
  } else if (!x_mark || !y_mark) {
    points.reject({line, x_mark ? "y " + why_no_mark(y) : "x " + why_no_mark(x)});
  } else if (points.add(x, y, line, {*x_mark, *y_mark})) {
    points.set_id(id);
  }
  add_fields(row, columns, points);
}

Columns choose_fields(const Cells& header, std::size_t line, Draft& draft) {
  return Chooser(header, {}, line, draft).choose_fields();
}

Columns choose_columns(const Cells& header, std::span<const Cells> rows, std::size_t line,
                       Draft& draft) {
  return Chooser(header, rows, line, draft).choose();
}

}  // namespace anchorpack::detail
