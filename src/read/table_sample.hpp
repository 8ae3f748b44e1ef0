// The first rows of a table, split by the delimiter that suits them best.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "read/table_rows.hpp"

namespace anchorpack::detail {

struct SampleRow : TableRow {
  Cursor before{{}};  ///< At the row, or at the comments just above it.
  std::vector<std::string_view> comments{};
  std::size_t numbers = 0;  ///< A WKT cell counts as two.

  bool holds_point() const { return numbers >= 2; }
  bool is_count() const { return filled() == 1 && to_count(cells[0]); }
};

/// The first rows that are not empty, as one delimiter splits them.
struct Sample {
  char delimiter = ',';
  std::vector<SampleRow> rows;
  Cursor after{{}};
  bool is_all = false;  ///< The text has no more.
  std::optional<TableRow> broken;
  std::size_t width = 0;             ///< The most usual among the rows that hold a point.
  std::size_t usual_rows = 0;        ///< How many have it.
  std::optional<std::size_t> named;  ///< A header that names the coordinates.

  std::size_t score() const { return usual_rows + (named ? 1 : 0); }
};

/// Between blanks, "x (m)" is one name.
Cells as_header(const Cells& cells, char delimiter);

Sample best_sample(std::string_view text, Draft& draft);

}  // namespace anchorpack::detail
