// JSON: our instance, or points as pairs, records or columns, which are all read as a table.
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "core/wording.hpp"
#include "io/read/columns.hpp"
#include "io/read/formats.hpp"
#include "io/read/geojson.hpp"
#include "io/read/json_values.hpp"
#include "io/read/number.hpp"
#include "io/read/text.hpp"

namespace anchorpack::detail {
namespace {

/// One row of the table: its cells, and their keys if it is a record.
struct Record {
  Cells keys, cells;
  std::size_t line = 0;
};

/// Nested values get keys such as "position.x". A pair under "at" gives "at.x" and "at.y".
void flatten(Json value, const std::string& key, Record& record) {
  const std::vector<Json> children = value.children();
  const auto is_number = [](Json child) {
    return child.is_scalar() && looks_numeric(child.text());
  };
  const bool is_pair =
      value.is_array() && children.size() == 2 && is_number(children[0]) && is_number(children[1]);
  if (value.is_scalar() || (value.is_array() && !is_pair)) {
    record.keys.push_back(key);
    record.cells.emplace_back(value.kind() == Json::Kind::null ? "" : value.text());
    return;
  }
  const std::string prefix = key.empty() ? "" : key.substr(0, 100) + ".";
  for (std::size_t i = 0; i < children.size(); ++i) {
    const std::string_view axis = i == 0 ? "x" : "y";
    flatten(children[i], prefix + std::string(is_pair ? axis : children[i].key()), record);
  }
}

void fill(Json value, Record& record) {
  record.keys.clear();
  record.cells.clear();
  record.line = value.line();
  if (value.is_object()) {
    flatten(value, "", record);
    return;
  }
  for (const Json child : value.is_array() ? value.children() : std::vector{value}) {
    const bool nested = child.is_array();  // ["gate", [0, 5]]
    for (const Json cell : nested ? child.children() : std::vector{child})
      record.cells.emplace_back(cell.text());
  }
}

using RecordSource = std::function<void(std::size_t, Record&)>;

/// Brings records into the columns of the first ones, and adds their points.
class RecordTable {
 public:
  RecordTable(Cells header, Draft& draft) : header_(std::move(header)), draft_(draft) {}

  void read(std::size_t count, const RecordSource& source, const std::vector<Json>& labels = {}) {
    if (count == 0) return;
    std::vector<Cells> sample;
    std::size_t first_line = 0;
    for (std::size_t i = 0; i < std::min(count, kSampleRows); ++i) {
      source(i, record_);
      if (i == 0) first_line = record_.line;
      if (i == 0) width_ = std::max(record_.cells.size(), header_.size());
      align(true);
      sample.push_back(record_.cells);
      if (record_.keys.empty()) sample.back().resize(width_);
    }
    const bool are_pairs = header_.empty() && width_ == 2 && !is_wkt(sample[0][0]) &&
                           !is_wkt(sample[0][1]) && !has_options();
    columns_ = are_pairs ? Columns{0, 1} : choose_columns(header_, sample, first_line, draft_);
    for (std::size_t i = 0; i < count; ++i) {
      source(i, record_);
      align(false);
      add(labels.empty() ? "" : labels[i].key());
    }
  }

 private:
  bool has_options() const {
    const ReadOptions& options = draft_.read_options;
    return !options.x.empty() || !options.y.empty() || !options.id.empty();
  }

  void align(bool may_grow) {
    if (record_.keys.empty() || record_.keys == header_) return;
    Cells cells(header_.size());
    for (std::size_t i = 0; i < record_.keys.size(); ++i) {
      const std::string& key = record_.keys[i];
      if (may_grow && header_.size() < kMaxKeys && column_of_.emplace(key, header_.size()).second) {
        header_.push_back(key);
        cells.emplace_back();
      }
      const auto column = column_of_.find(key);
      if (column != column_of_.end()) cells[column->second] = std::move(record_.cells[i]);
    }
    record_.cells = std::move(cells);
  }

  void add(std::string_view label) {
    const Cells& cells = record_.cells;
    const auto cell = [&](std::size_t column) {
      return column < cells.size() ? std::string_view(cells[column]) : "";
    };
    const std::string_view id = columns_.id ? cell(*columns_.id) : label;
    const std::string_view x = cell(columns_.x);
    const std::string_view y = cell(columns_.y);
    PointList& points = draft_.points();
    if (record_.keys.empty() && (cells.size() != width_ || !column_of_.empty())) {
      points.reject(
          {record_.line, fmt::format("the row that starts with {} has {}, unlike the first",
                                     in_quotes(cell(0)), counted(cells.size(), "value"))});
    } else if (columns_.wkt) {
      add_wkt(x, id, record_.line, points);
    } else if (contains(x, ",") || contains(y, ",")) {
      add_with_commas(x, y, id);
    } else if (points.add(x, y, record_.line)) {
      points.set_id(id);
    }
  }

  /// A string may have a decimal comma, or thousands. Each is read alone, if there is one way.
  void add_with_commas(std::string_view x, std::string_view y, std::string_view id) {
    Cells plain;
    for (const std::string_view text : {x, y}) {
      const std::optional<Decimal> point = read_number(text, '.');
      const std::optional<Decimal> comma =
          contains(text, ",") ? read_number(text, ',') : std::nullopt;
      if (point && comma) {
        draft_.points().reject(
            {record_.line,
             in_quotes(text) + " could be a decimal or thousands: write it without the comma"});
        return;
      }
      plain.push_back(comma ? comma->str() : std::string(text));
    }
    if (draft_.points().add(plain[0], plain[1], record_.line)) draft_.points().set_id(id);
  }

  static constexpr std::size_t kMaxKeys = 1000;  // of records; any more are passed over

  Cells header_;
  Draft& draft_;
  std::map<std::string, std::size_t> column_of_;
  std::size_t width_ = 0;
  Columns columns_;
  Record record_;
};

Cells texts_of(const std::vector<Json>& values, std::string_view (Json::*part)() const) {
  Cells texts;
  for (const Json& value : values) texts.emplace_back((value.*part)());
  return texts;
}

void read_rows(std::vector<Json> rows, Cells header, Draft& draft, bool keyed = false) {
  if (!rows.empty() && is_geojson(rows.front())) {
    read_geojson(rows, draft);
    return;
  }
  if (header.empty() && !rows.empty() && rows.front().is_array()) {
    Cells names = texts_of(rows.front().children(), &Json::text);
    if (!names.empty() && !looks_numeric(names.front()) &&
        names_coordinates(names, draft.read_options)) {
      header = std::move(names);
      rows.erase(rows.begin());
    }
  }
  RecordTable(std::move(header), draft)
      .read(
          rows.size(), [&](std::size_t i, Record& record) { fill(rows[i], record); },
          keyed ? rows : std::vector<Json>{});
}

/// {"x": [...], "y": [...]}, or with objects keyed by row as a data frame writes them.
void read_columns(const std::vector<Json>& members, Draft& draft) {
  const Cells all_names = texts_of(members, &Json::key);
  const Columns chosen = choose_columns(all_names, {}, members.front().line(), draft);
  const std::vector<Json> x = members[chosen.x].children();
  const std::vector<Json> y = members[chosen.y].children();
  const std::vector<Json> ids = chosen.id ? members[*chosen.id].children() : std::vector<Json>{};
  for (const std::size_t column : {chosen.y, chosen.id.value_or(chosen.y)}) {
    const std::vector<Json>& other = column == chosen.y ? y : ids;
    if (texts_of(other, &Json::key) == texts_of(x, &Json::key)) continue;
    throw draft.error(members[column].line(),
                      fmt::format("the rows of {} ({}) do not match those of {} ({})",
                                  in_quotes(all_names[column]), other.size(),
                                  in_quotes(all_names[chosen.x]), x.size()));
  }
  for (std::size_t i = 0; i < x.size(); ++i) {
    const std::size_t line = read_number(y[i].text()) ? x[i].line() : y[i].line();
    if (draft.points().add(x[i].text(), y[i].text(), line) && !ids.empty())
      draft.points().set_id(ids[i].text());
  }
}

/// JSON allows them, and one of the two lists would be lost.
void refuse_repeated_keys(const std::vector<Json>& members, const Draft& draft) {
  std::set<std::string_view> keys;
  for (const Json member : members) {
    if (keys.insert(member.key()).second) continue;
    throw draft.error(member.line(),
                      fmt::format("the key {} is there twice", in_quotes(member.key())));
  }
}

bool is_instance(Json value) { return value.find("points") && !value.find("points")->is_scalar(); }

void read_value(Json value, Draft& draft);

void read_object(Json object, Draft& draft) {
  std::vector<Json> lists = object.children();
  if (const auto box = object.find("box")) draft.box = rect_from(*box, draft);
  std::erase_if(
      lists, [](Json member) { return member.is_scalar() || lower_case(member.key()) == "box"; });
  refuse_repeated_keys(lists, draft);
  const std::optional<Json> names = object.find("columns");
  const std::optional<Json> data = object.find("data");
  const auto is_point = [](Json member) {
    const std::vector<Json> parts = member.children();
    return !parts.empty() && std::all_of(parts.begin(), parts.end(), std::mem_fn(&Json::is_scalar));
  };

  if (is_instance(object)) {
    read_value(*object.find("points"), draft);
  } else if (names_coordinates(texts_of(lists, &Json::key), draft.read_options)) {
    read_columns(lists, draft);
  } else if (names && data) {
    read_rows(data->children(), texts_of(names->children(), &Json::text), draft);
  } else if (names_coordinates(texts_of(object.children(), &Json::key), draft.read_options)) {
    read_rows({object}, {}, draft);
  } else if (data || (lists.size() == 1 && !is_point(lists.front()))) {
    read_value(data.value_or(lists.empty() ? object : lists.front()), draft);
  } else if (!lists.empty() && lists.size() + (draft.box ? 1 : 0) == object.children().size() &&
             std::all_of(lists.begin(), lists.end(), is_point)) {
    read_rows(lists, {}, draft, true);  // {"gate": [0, 5], ...}
  } else {
    throw draft.error(object.line(), object.find("pieces")
                                         ? "this is a result, not an instance: it has no \"points\""
                                         : R"(this object has no "points", and no "x" and "y")");
  }
}

void read_value(Json value, Draft& draft) {
  if (value.is_scalar()) throw bad_member(value, "a list of points", draft);
  if (is_geojson(value)) {
    read_geojson({value}, draft);
  } else if (value.is_object()) {
    read_object(value, draft);
  } else {
    const std::vector<Json> rows = value.children();
    const bool is_one_point =
        !rows.empty() && rows.front().is_scalar() && !is_wkt(rows.front().text());
    if (is_one_point && rows.size() > 3) {
      throw draft.error(value.line(), fmt::format("{} is not a point: write each as [x, y]",
                                                  in_quotes(rows.front().text())));
    }
    read_rows(is_one_point ? std::vector{value} : rows, {}, draft);
  }
}

}  // namespace

bool looks_like_json(std::string_view text) {
  Cursor cursor(text);
  cursor.skip_space();
  if (cursor.rest().starts_with("/*")) return true;
  bool opened = false;
  for (; cursor.take_if('['); cursor.skip_space()) opened = true;
  if (cursor.take_if('{')) {
    cursor.skip_space();
    return is_one_of(cursor.peek(), "\"}");
  }
  // Numbers in square brackets are left to the reader of tuples where they are spelled as NumPy or
  // MATLAB print them.
  const std::string_view rest = cursor.rest();
  if (!opened || rest.empty() || is_one_of(rest.front(), "\"]")) return opened;
  const std::size_t comma = rest.find_first_of(",;]");
  const bool is_pair = comma != std::string_view::npos && rest[comma] == ',' &&
                       looks_numeric(trimmed(rest.substr(0, comma)));
  const auto has = [&](std::string_view part) { return contains(text, part); };
  return is_pair && !(!has("\"") && (has(". ") || has(".,") || has(".]") || has(";") || has("'")));
}

void read_json(std::string_view text, Draft& draft) {
  const JsonTree tree(text, draft);
  if (tree.had_windows_text())
    draft.notes.emplace_back("text that is not UTF-8 was read as Windows-1252");
  const std::vector<Json> values = tree.all().children();
  if (values.size() > 1 && is_instance(values.front())) {
    throw draft.error(values[1].line(),
                      "a second instance starts here: 'anchorpack batch' solves many");
  }
  if (values.size() != 1) {
    read_rows(values, {}, draft);
    return;
  }
  const Json root = values.front();
  if (root.find("points") || root.find("box")) {
    draft.options = options_from(root, draft);
    if (const auto name = root.find("name")) draft.title = name->text();
  }
  read_value(root, draft);
}

}  // namespace anchorpack::detail
