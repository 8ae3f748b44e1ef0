// JSON: finds the points in an instance, or in one of the shapes that other programs write.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/wording.hpp"
#include "read/formats.hpp"
#include "read/geojson.hpp"
#include "read/json_keys.hpp"
#include "read/json_records.hpp"
#include "read/json_values.hpp"
#include "read/lists.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

Cells texts_of(const std::vector<Json>& values, std::string_view (Json::*part)() const) {
  Cells texts;
  for (const Json& value : values) texts.emplace_back((value.*part)());
  return texts;
}

std::vector<ValueList> lists_of(const std::vector<Json>& members) {
  std::vector<ValueList> lists;
  for (const Json member : members) {
    const std::vector<Json> children = member.children();
    ValueList& list = lists.emplace_back(ValueList{member.key(), member.line()});
    list.values.reserve(children.size());
    for (const Json value : children)
      list.values.push_back({cell_of(value), value.line(), value.key()});
  }
  return lists;
}

void read_rows(std::vector<Json> rows, Cells header, Draft& draft) {
  if (!rows.empty() && is_geojson(rows.front())) {
    read_geojson(rows, draft);
    return;
  }
  if (header.empty() && !rows.empty() && rows.front().is_array()) {
    if (rows.size() == 2 && read_if_columns(lists_of(rows), draft)) {
      for (const Json row : rows) row.claim();
      return;
    }
    Cells names = texts_of(rows.front().children(), &Json::text);
    if (!names.empty() && !looks_numeric(names.front()) &&
        names_coordinates(names, draft.read_options)) {
      header = std::move(names);
      rows.front().claim();
      rows.erase(rows.begin());
    }
  }
  read_records(rows, std::move(header), draft);
}

/// {"x": [...], "y": [...]}, or with objects keyed by row as a data frame writes them.
void read_members(const std::vector<Json>& members, Draft& draft) {
  const std::vector<ValueList> lists = lists_of(members);
  const ValueList& x = read_columns(lists, draft);
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (lists[i].has_rows_of(x)) members[i].claim();
  }
}

void note_column_or_point(Json list, bool is_column, Draft& draft) {
  draft.notes.push_back(fmt::format("took the values of {} as {}", in_quotes(list.key()),
                                    is_column ? "a column, not a point" : "a point, not a column"));
}

/// For an object of lists with no names for x and y: whether each list is a column or a point. A
/// column holds one kind of value, and the rows are what there are not just two of.
bool are_columns(const std::vector<Json>& lists, Draft& draft) {
  const std::vector<Json> first = lists.front().children();
  const Cells keys = texts_of(first, &Json::key);
  const auto is_text = [](Json value) { return !looks_numeric(value.text()); };
  const auto texts = std::count_if(first.begin(), first.end(), is_text);
  if (lists.size() < 2 || (texts > 0 && texts < std::ssize(first)) ||
      names_coordinates(keys, draft.read_options))
    return false;
  const bool numbered = std::all_of(keys.begin(), keys.end(), to_count);
  if (lists.size() > 2 && first.size() > 2) return numbered;
  if (first.size() > 2) return true;
  // A data frame writes each column as an object, keyed by the rows' numbers.
  const bool columns = lists.size() == 2 && numbered;
  if (lists.size() == 2 || numbered) note_column_or_point(lists.front(), columns, draft);
  return columns;
}

/// For an object of lists that has keys for x and y. Those may also be the names of two points
/// among records or pairs, such as "East" and "North", or the last letters of the alphabet.
bool keys_name_columns(const std::vector<Json>& lists, Draft& draft) {
  const Cells outer = texts_of(lists, &Json::key);
  const std::vector<Json> first = lists.front().children();
  // A column may have millions of keys, but a record does not.
  const Cells inner = first.size() <= kMaxKeys ? texts_of(first, &Json::key) : Cells{};
  const bool are_records = names_coordinates(inner, draft.read_options);
  const auto is_pair = [](Json list) {
    const std::vector<Json> values = list.children();
    return list.is_array() && values.size() == 2 && looks_numeric(values[0].text());
  };
  const bool are_pairs = lists.size() > 2 && draft.read_options.x.empty() &&
                         std::all_of(lists.begin(), lists.end(), is_pair);
  if (!are_records && !are_pairs) return true;
  const bool is_plain = plainly_names_coordinates(outer);
  const bool columns = are_pairs ? is_plain && lists.size() <= kMostListsOfTwo
                                 : std::pair(!is_plain, outer.size()) <=
                                       std::pair(!plainly_names_coordinates(inner), inner.size());
  note_column_or_point(lists.front(), columns, draft);
  return columns;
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

/// A data frame with several levels of header has a list of names for each column.
Cells column_names(Json names) {
  Cells header;
  for (const Json name : names.children()) {
    header.push_back(name.is_scalar()
                         ? std::string(name.text())
                         : fmt::to_string(fmt::join(texts_of(name.children(), &Json::text), " ")));
  }
  return header;
}

void read_object(Json object, Draft& draft) {
  std::vector<Json> lists = object.children();
  if (const auto box = object.find("box")) {
    draft.box = rect_from(*box, draft);
    box->claim();
  }
  std::erase_if(lists, [](Json member) { return member.is_claimed(); });
  const std::size_t members = lists.size();
  std::erase_if(lists, [](Json member) { return member.is_scalar(); });
  refuse_repeated_keys(lists, draft);
  const std::optional<Json> names = object.find("columns");
  std::optional<Json> data;
  for (const std::string_view key : {"data", "features", "nodes"}) {
    if (!data) data = object.find(key);
  }
  const auto is_point = [](Json member) {
    const std::vector<Json> parts = member.children();
    return !parts.empty() && std::all_of(parts.begin(), parts.end(), std::mem_fn(&Json::is_scalar));
  };

  if (is_instance(object)) {
    read_value(*object.find("points"), draft);
  } else if (names_coordinates(texts_of(lists, &Json::key), draft.read_options)) {
    if (keys_name_columns(lists, draft)) {
      read_members(lists, draft);
    } else {
      read_rows(lists, {}, draft);
    }
  } else if (names && data) {
    for (const Json structure : {*names, object.find("index").value_or(*names)}) structure.claim();
    read_rows(data->children(), column_names(*names), draft);
  } else if (names_coordinates(texts_of(object.children(), &Json::key), draft.read_options)) {
    read_rows({object}, {}, draft);
  } else if (data || (lists.size() == 1 && !is_point(lists.front()))) {
    if (const auto schema = object.find("schema")) schema->claim();
    read_value(data.value_or(lists.empty() ? object : lists.front()), draft);
  } else if (!lists.empty() && lists.size() == members &&
             std::all_of(lists.begin(), lists.end(), is_point)) {
    if (are_columns(lists, draft)) {
      read_members(lists, draft);
    } else {
      read_rows(lists, {}, draft);  // {"gate": [0, 5], ...}
    }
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
    if (rows.empty()) value.claim();
    const bool are_pairs = is_one_point || (!rows.empty() && rows.front().is_array());
    const std::optional<Cells> axes = are_pairs ? axes_in_name(value.key()) : std::nullopt;
    read_rows(is_one_point ? std::vector{value} : rows, axes.value_or(Cells{}), draft);
  }
}

}  // namespace

bool looks_like_json(std::string_view text) {
  Cursor cursor(text);
  cursor.skip_space();
  if (cursor.rest().starts_with("/*") || cursor.peek() == kRecordSeparator) return true;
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
  draft.read_as.format = "json";
  if (values.size() == 1) {
    const Json root = values.front();
    if (root.is_object() && !is_geojson(root)) read_instance_keys(root, draft);
    read_value(root, draft);
  } else {
    read_rows(values, {}, draft);
  }
  account_for_values(tree, draft);
}

}  // namespace anchorpack::detail
