#include "read/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/decimal_mark.hpp"
#include "read/formats.hpp"
#include "read/lists.hpp"
#include "read/number.hpp"
#include "read/plain_rows.hpp"
#include "read/source.hpp"
#include "read/summary_rows.hpp"

namespace anchorpack::detail {
namespace {

/// What came of some whole rows. Its lines count from its own start.
struct TablePart {
  PointList points;
  const char* start = nullptr;
  const char* stop = nullptr;  // rows that start before this are the part's
  const char* end = nullptr;   // which is past the stop, if a quoted cell ran over it
  std::size_t lines = 0;
  Ledger ledger;
  bool met_comma = false;  // in a coordinate, while the decimal mark was not known

  /// Whether no later row need be read.
  bool ends_reading(bool skip_invalid) const {
    const std::optional<InvalidRow>& bad = points.rejection();
    return met_comma || (bad && (bad->fatal || !skip_invalid));
  }
};

/// The tolerant path, and the loop that hands rows to it or to the fast one.
class PartReader {
 public:
  PartReader(const TableLayout& layout, std::optional<char> mark, const Source* source,
             TablePart& part)
      : layout_(layout), columns_(layout.columns), mark_(mark), source_(source), part_(part) {}

  void read(bool plain_rows, bool skip_invalid) {
    const std::string_view body = layout_.body.rest();
    Cursor cursor(body.substr(static_cast<std::size_t>(part_.start - body.data())));
    reserve(cursor.rest());
    while (cursor.rest().data() < part_.stop && !part_.ends_reading(skip_invalid)) {
      if (plain_rows && read_block(cursor)) continue;
      read_row(cursor, layout_.delimiter, row_);
      take_row();
    }
    part_.end = cursor.rest().data();
    part_.lines = cursor.line() - 1;
  }

 private:
  /// Runs the fast path on a block of the text, and says whether it took any row.
  bool read_block(Cursor& cursor) {
    constexpr std::size_t kBlockBytes = 1U << 17U;
    const char* here = cursor.rest().data();
    if (block_start_ == nullptr || here > block_start_ + block_.size() / 8 * 7) {
      block_start_ = here;
      block_ = cursor.rest().substr(0, kBlockBytes);
      if (source_ != nullptr) block_ = source_->fetch(block_, buffer_);
    }
    const PlainRows taken =
        read_plain_rows(block_.substr(static_cast<std::size_t>(here - block_start_)),
                        static_cast<std::size_t>(part_.stop - here), cursor.line(), layout_,
                        mark_.value_or('.'), part_.points);
    cursor.jump(taken.bytes, taken.rows);
    return taken.rows > 0;
  }

  /// A little more than the first rows suggest. Memory that stays unused costs nothing.
  void reserve(std::string_view text) {
    const auto bytes = static_cast<std::size_t>(part_.stop - part_.start);
    const std::string_view start = text.substr(0, std::min<std::size_t>(bytes, 1U << 14U));
    const auto lines = static_cast<std::size_t>(std::count(start.begin(), start.end(), '\n'));
    const std::size_t row_bytes = std::max<std::size_t>(start.size() / (lines + 1), 4);
    part_.points.reserve(std::min(bytes / row_bytes / 4 * 5 + 4, kMaxPoints));
  }

  std::string_view cell(std::size_t column) const { return cell_at(row_.cells, column); }
  bool holds_text(std::size_t column) const {
    return column < columns_.holds_text.size() && columns_.holds_text[column];
  }
  void note(Noted why) { part_.ledger.note(why, row_.line, row_.text); }

  void take_row() {
    if (row_.last_line > row_.line) part_.ledger.claim({row_.line + 1, row_.last_line});
    switch (row_.kind) {
      case TableRow::Kind::data: take_point(); break;
      case TableRow::Kind::blank: part_.ledger.claim(row_.line); break;
      case TableRow::Kind::empty_cells: note(Noted::empty_row); break;
      case TableRow::Kind::comment: take_comment(); break;
      case TableRow::Kind::broken: part_.points.reject({row_.line, row_.problem, true}); break;
    }
  }

  bool holds_whole_point() const {
    return is_wkt(cell(columns_.x)) || (columns_.whole_points && pair_in(cell(columns_.x)));
  }

  /// Whether the row fits the table, and has a number or else only error values for coordinates.
  bool has_shape() const {
    const std::string_view x = cell(columns_.x);
    const std::string_view y = cell(columns_.y);
    const auto is_error = [](std::string_view text) { return text.empty() || text[0] == '#'; };
    const bool is_full = row_.cells.size() == layout_.width;
    const bool fits = is_full || (layout_.delimiter != ' ' && row_.cells.size() < layout_.width);
    return (fits && (holds_whole_point() || looks_numeric(x) || looks_numeric(y))) ||
           (is_full && is_error(x) && is_error(y));
  }

  bool has_coordinates() const {
    const auto is_number = [](std::string_view text) {
      return read_number(text, '.') || read_number(text, ',');
    };
    return holds_whole_point() || (is_number(cell(columns_.x)) && is_number(cell(columns_.y)));
  }

  /// A row of the table's shape is a row, whatever it starts with: "#1,0,5" and "% up,0,5" have
  /// labels, and "#NAME?,5" has a bad x. A mark that can be no part of a cell comments a row out.
  void take_comment() {
    const std::string_view text = row_.text;
    const std::string_view rest = uncommented(text);
    const bool stands_apart = rest.empty() || is_blank(text[text.size() - rest.size() - 1]);
    row_.cells = split_line(rest, layout_.delimiter);
    const bool hides_row = has_shape() && !rest.empty();
    const bool hides_point = has_coordinates();
    row_.cells = split_line(text, layout_.delimiter);
    const bool is_labelled = has_coordinates() && (layout_.delimiter != ' ' || !stands_apart);
    if (has_shape() && (is_labelled || (!stands_apart && !hides_point))) {
      if (stands_apart) note(Noted::marked_row);
      take_point();
    } else if (hides_row && (hides_point || row_.cells.size() >= layout_.width)) {
      note(Noted::commented_point);
    } else {
      part_.ledger.claim_comment(row_.line, text);
    }
  }

  bool has_later_label() const {
    for (std::size_t column = std::max(columns_.x, columns_.y) + 1; column < layout_.width;
         ++column) {
      if (holds_text(column)) return true;
    }
    return false;
  }

  /// Between blanks, a label may be several words, such as New York, or none. Where it follows the
  /// coordinates, these are safe, so it may be missing or hold a number.
  void mend_label() {
    Cells& cells = row_.cells;
    if (layout_.delimiter != ' ' || !columns_.id || cells.size() == layout_.width) return;
    const std::size_t id = *columns_.id;
    if (id > cells.size()) return;
    const bool follows = holds_text(id) && id > std::max(columns_.x, columns_.y);
    const auto label = cells.begin() + static_cast<std::ptrdiff_t>(id);
    if (cells.size() < layout_.width) {
      const bool missing =
          follows && looks_numeric(label[-1]) && (label == cells.end() || looks_numeric(*label));
      if (missing) cells.emplace(label);
      return;
    }
    const auto end = label + static_cast<std::ptrdiff_t>(cells.size() - layout_.width) + 1;
    if (std::any_of(label, follows ? label + 1 : end, looks_numeric)) return;
    // If the extra words are those of a later label, a coordinate would slide into the next column.
    if (!follows && has_later_label() && holds_text(id + 1) && looks_numeric(*end)) return;
    for (auto word = label + 1; word != end; ++word) *label += " " + *word;
    cells.erase(label + 1, end);
  }

  /// Cells that are missing between blanks could be any.
  bool has_wrong_width() const {
    const std::size_t cells = row_.cells.size();
    const bool has_both = cells > std::max(columns_.x, columns_.y);
    return row_.filled() > layout_.width ||
           (layout_.delimiter == ' ' && cells < layout_.width && has_both);
  }

  /// As databases and pandas end a table: "(4 rows)", "4 rows in set", "[4 rows x 2 columns]".
  bool is_footer() const {
    if (layout_.delimiter == ' ' ? looks_numeric(row_.cells.back()) : row_.filled() != 1)
      return false;
    const std::size_t start = is_one_of(row_.text.front(), "([") ? 1 : 0;
    const std::vector<std::string_view> words = words_of(row_.text.substr(start), 2);
    return words.size() == 2 && to_count(words[0]) &&
           contains(" row rows row) rows) ", fmt::format(" {} ", words[1]));
  }

  void take_point() {
    if (row_.cells == layout_.header && !has_coordinates()) {
      note(Noted::repeated_header);
      return;
    }
    if (is_footer() && !has_coordinates()) {
      note(Noted::footer);
      return;
    }
    mend_label();
    if (has_wrong_width()) {
      part_.points.reject(
          {row_.line,
           fmt::format("{} has {}, but the table has {}", in_quotes(to_utf8(row_.text)),
                       counted(row_.filled(), "cell"), counted(layout_.width, "column"))});
    } else if (!mark_ && !columns_.whole_points &&
               (contains(cell(columns_.x), ",") || contains(cell(columns_.y), ","))) {
      part_.met_comma = true;
    } else {
      const auto rows_taken = [&] { return part_.points.size() + part_.points.rejected().size(); };
      const std::size_t before = rows_taken();
      add_row(row_.cells, columns_, "", row_.line, mark_.value_or('.'), part_.points);
      if (rows_taken() == before) note(Noted::empty_collection);
    }
  }

  const TableLayout& layout_;
  const Columns& columns_;
  std::optional<char> mark_;
  const Source* source_;
  TablePart& part_;
  TableRow row_;
  const char* block_start_ = nullptr;  // in the text; the block itself may be a copy
  std::string_view block_;
  BigVector<char> buffer_;
};

/// Cuts after line feeds, in the hope that they are not in quotes.
std::vector<TablePart> cut_into_parts(std::string_view body, std::size_t part_bytes) {
  const std::size_t count = std::clamp<std::size_t>(body.size() / part_bytes, 1, 8);
  std::vector<TablePart> parts(count);
  std::size_t start = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t wanted = std::max(start, body.size() / count * (i + 1));
    const std::size_t feed = body.substr(0, wanted + kMaxFieldBytes).find('\n', wanted);
    parts[i].start = body.data() + start;
    if (i + 1 == count) {
      start = body.size();
    } else if (feed != std::string_view::npos) {
      start = feed + 1;
    }
    parts[i].stop = body.data() + start;
  }
  return parts;
}

/// The parts up to the first that stops the reading.
std::vector<TablePart> read_parts(const TableLayout& layout, std::optional<char> mark,
                                  const Draft& draft, const TablePaths& paths) {
  const ReadOptions& options = draft.read_options;
  std::vector<TablePart> parts = cut_into_parts(layout.body.rest(), paths.part_bytes);
  parallel_for(parts.size(), options.threads, [&](std::size_t i) {
    TablePart part = std::move(parts[i]);  // off the cache lines of its neighbours
    PartReader(layout, mark, draft.source, part).read(paths.plain_rows, options.skip_invalid);
    parts[i] = std::move(part);
  });
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].ends_reading(options.skip_invalid)) {
      parts.resize(i + 1);
    } else if (parts[i].end != parts[i].stop) {
      return read_parts(layout, mark, draft, {paths.plain_rows, SIZE_MAX});
    }
  }
  return parts;
}

void gather(std::vector<TablePart> parts, const Cursor& body, Draft& draft) {
  std::size_t lines_before = body.line() - 1;
  draft.parts.clear();
  for (TablePart& part : parts) {
    part.points.shift_lines(lines_before);
    draft.ledger.append(part.ledger, lines_before);
    lines_before += part.lines;
    draft.parts.push_back(std::move(part.points));
  }
  const bool last_is_open = !body.done() && !is_line_end(body.rest().back());
  draft.ledger.end_at(lines_before + (last_is_open ? 1 : 0));
}

}  // namespace

void read_table(std::string_view text, Draft& draft, const TablePaths& paths) {
  const Sample sample = best_sample(text, draft);
  if (read_if_on_its_side(sample, draft)) return;
  const std::optional<TableLayout> layout = find_layout(sample, draft);
  if (!layout) return;
  std::optional<char> mark = draft.read_options.decimal;
  if (!mark && decimal_mark_in_doubt(*layout)) mark = find_decimal_mark(*layout, draft);
  std::vector<TablePart> parts = read_parts(*layout, mark, draft, paths);
  if (parts.back().met_comma) {
    parts.clear();
    mark = find_decimal_mark(*layout, draft);
    parts = read_parts(*layout, mark, draft, paths);
  }
  if (!draft.read_options.decimal) note_thousands(*layout, mark, draft);
  draft.decimal_mark = mark;
  gather(std::move(parts), layout->body, draft);
  drop_summary_rows(draft);
}

}  // namespace anchorpack::detail
