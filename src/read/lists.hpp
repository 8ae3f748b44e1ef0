// Points given as a list of the x and a list of the y, which is a table on its side.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "read/draft.hpp"
#include "read/table_sample.hpp"

namespace anchorpack::detail {

/// More rows than this are not columns.
constexpr std::size_t kMostLists = 20;
/// The same for rows of two values, which have the form of points.
constexpr std::size_t kMostListsOfTwo = 6;

struct ListedValue {
  std::string_view text;
  std::size_t line = 0;
  std::string_view key{};  ///< Of its row, if the rows have keys.
};

struct ValueList {
  std::string_view name;  ///< May be empty.
  std::size_t line = 0;
  std::vector<ListedValue> values{};

  bool has_rows_of(const ValueList& other) const;
};

/// Adds the points of the table whose columns these are, and returns the list of the x. The lists
/// that it uses must have the same rows: else it throws InputError.
const ValueList& read_columns(std::span<const ValueList> lists, Draft& draft);

/// For rows that would usually be points. They are columns if they are too long for that, and
/// either named as x and y are, or just two rows of numbers. Then it reads them, with a note, and
/// says so.
bool read_if_columns(std::vector<ValueList> rows, Draft& draft);
/// The same for the rows of a table.
bool read_if_on_its_side(const Sample& sample, Draft& draft);

}  // namespace anchorpack::detail
