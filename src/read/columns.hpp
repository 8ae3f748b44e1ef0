// Which columns of a table, or keys of JSON records, hold the points.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "read/column_names.hpp"
#include "read/draft.hpp"

namespace anchorpack::detail {

/// Rows that are looked at to tell how an input is laid out.
constexpr std::size_t kSampleRows = 200;

struct Columns {
  std::size_t x = 0;
  std::size_t y = 0;  ///< The same as x, if that holds whole points.
  std::optional<std::size_t> id{};
  bool whole_points = false;  ///< Column x holds them: in WKT, or as pairs in brackets.
  std::vector<std::optional<std::size_t>> fields{};  ///< One for each that is requested.
  bool y_first = false;                              ///< In such pairs.
  std::vector<bool> holds_text{};  ///< For each column: no number is in its first rows.
};

/// A row may be short, and then its last cells are empty.
inline std::string_view cell_at(const Cells& row, std::optional<std::size_t> column) {
  return column && *column < row.size() ? std::string_view(row[*column]) : "";
}

/// Adds the points of a row, with their id and fields, or rejects it. `label` is the id if no
/// column is. Without a decimal mark, each number must show its own.
void add_row(const Cells& row, const Columns& columns, std::string_view label, std::size_t line,
             std::optional<char> mark, PointList& points);
/// Gives the row's fields to the points that have none yet.
void add_fields(const Cells& row, const Columns& columns, PointList& points);

/// Whether a column counts the rows, from 0 or from 1.
bool is_index(std::span<const Cells> rows, std::size_t column);

/// The columns of the requested fields alone. Throws InputError if a chosen one is missing.
Columns choose_fields(const Cells& header, std::size_t line, Draft& draft);

/// By the options, else by the names in `header`, else by what `rows` hold; either may be empty.
/// Notes what it guessed. Throws InputError, for `line`, if there is no one way to read them.
Columns choose_columns(const Cells& header, std::span<const Cells> rows, std::size_t line,
                       Draft& draft);

}  // namespace anchorpack::detail
