#include "read/lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"
#include "read/columns.hpp"
#include "read/number.hpp"

namespace anchorpack::detail {
namespace {

/// Empty if no list has one.
Cells names_of_lists(std::span<const ValueList> lists) {
  Cells names;
  for (const ValueList& list : lists) names.emplace_back(list.name);
  return names == Cells(names.size()) ? Cells{} : names;
}

void fill_across(std::span<const ValueList> lists, std::size_t row, Cells& cells) {
  cells.clear();
  for (const ValueList& list : lists)
    cells.emplace_back(row < list.values.size() ? list.values[row].text : "");
}

bool starts_with_numbers(const ValueList& list, std::size_t count) {
  const auto is_number = [](const ListedValue& value) { return looks_numeric(value.text); };
  return list.values.size() >= count &&
         std::all_of(list.values.begin(), list.values.begin() + static_cast<std::ptrdiff_t>(count),
                     is_number);
}

/// Three numbers could be a point with a height, and more could follow a row's number or a count.
bool are_two_lists_of_numbers(std::span<const ValueList> rows) {
  if (rows.size() != 2 || !starts_with_numbers(rows[0], 4) || !starts_with_numbers(rows[1], 4))
    return false;
  const auto may_count = [&](std::size_t row) {
    return to_count(rows[row].values[0].text).value_or(SIZE_MAX) <= row + 1;
  };
  return rows[0].has_rows_of(rows[1]) && !(may_count(0) && may_count(1));
}

}  // namespace

bool ValueList::has_rows_of(const ValueList& other) const {
  return std::equal(values.begin(), values.end(), other.values.begin(), other.values.end(),
                    [](const ListedValue& a, const ListedValue& b) { return a.key == b.key; });
}

const ValueList& read_columns(std::span<const ValueList> lists, Draft& draft) {
  std::vector<Cells> sample;
  for (const ValueList& list : lists)
    sample.resize(std::max(sample.size(), std::min(list.values.size(), kSampleRows)));
  for (std::size_t row = 0; row < sample.size(); ++row) fill_across(lists, row, sample[row]);
  const Columns chosen = choose_columns(names_of_lists(lists), sample, lists.front().line, draft);

  const ValueList& x = lists[chosen.x];
  const ValueList& y = lists[chosen.y];
  std::vector<std::optional<std::size_t>> used{chosen.y, chosen.id};
  used.insert(used.end(), chosen.fields.begin(), chosen.fields.end());
  for (const std::optional<std::size_t> column : used) {
    if (!column || lists[*column].has_rows_of(x)) continue;
    const ValueList& list = lists[*column];
    throw draft.error(list.line, fmt::format("the rows of {} ({}) do not match those of {} ({})",
                                             in_quotes(to_utf8(list.name)), list.values.size(),
                                             in_quotes(to_utf8(x.name)), x.values.size()));
  }
  Cells cells;
  for (std::size_t i = 0; i < x.values.size(); ++i) {
    fill_across(lists, i, cells);
    const std::string_view key = x.values[i].key;
    const std::size_t line = (read_number(y.values[i].text) ? x : y).values[i].line;
    add_row(cells, chosen, to_count(key) ? "" : key, line, draft.read_options.decimal,
            draft.points());
  }
  return x;
}

bool read_if_columns(std::vector<ValueList> rows, Draft& draft) {
  if (!draft.read_options.x.empty() || !draft.read_options.y.empty()) return false;
  Cells long_ones;
  for (const ValueList& row : rows) {
    if (starts_with_numbers(row, 3)) long_ones.emplace_back(row.name);
  }
  const auto is_chosen = [](const FieldRequest& field) { return !field.column.empty(); };
  const std::vector<FieldRequest>& fields = draft.request.fields;
  const bool may_guess =
      draft.read_options.id.empty() && std::none_of(fields.begin(), fields.end(), is_chosen);
  if (!plainly_names_coordinates(long_ones) && !(may_guess && are_two_lists_of_numbers(rows)))
    return false;

  const auto is_long = [](const ValueList& row) { return row.values.size() > 2; };
  const auto end = std::stable_partition(rows.begin(), rows.end(), is_long);
  draft.points() = {};
  const ValueList& x =
      read_columns({rows.data(), static_cast<std::size_t>(end - rows.begin())}, draft);
  draft.notes.push_back(fmt::format("took the {} on line {} as the x of as many points",
                                    counted(x.values.size(), "value"), x.line));
  for (const ValueList& row : rows) {
    const bool shows_name = !row.name.empty() || row.values.empty();
    if (!row.has_rows_of(x))
      draft.ledger.note(Noted::other_list, row.line, shows_name ? row.name : row.values[0].text);
  }
  return true;
}

bool read_if_on_its_side(const Sample& sample, Draft& draft) {
  if (sample.named || sample.broken || !sample.is_all || sample.rows.size() > kMostLists)
    return false;
  const bool has_names = std::any_of(
      sample.rows.begin(), sample.rows.end(),
      [](const SampleRow& row) { return row.holds_point() && !looks_numeric(row.cells[0]); });
  std::vector<ValueList> lists;
  for (const SampleRow& row : sample.rows) {
    const bool is_named = has_names && !looks_numeric(row.cells[0]);
    ValueList& list =
        lists.emplace_back(ValueList{is_named ? std::string_view(row.cells[0]) : "", row.line});
    for (std::size_t i = is_named ? 1 : 0; i < row.filled(); ++i)
      list.values.push_back({row.cells[i], row.line});
  }
  if (!read_if_columns(std::move(lists), draft)) return false;
  for (const SampleRow& row : sample.rows) draft.ledger.claim({row.line, row.last_line});
  return true;
}

}  // namespace anchorpack::detail
