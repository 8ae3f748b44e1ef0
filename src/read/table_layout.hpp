// How a table is laid out, found from its first rows.
#pragma once

#include <optional>
#include <vector>

#include "read/table_sample.hpp"

namespace anchorpack::detail {

struct TableLayout {
  char delimiter = ',';
  Cells header{};         ///< Empty if there is none.
  std::size_t width = 0;  ///< The cells in a row.
  Columns columns{};
  Cursor body{{}};              ///< At the first row of points.
  std::vector<Cells> sample{};  ///< The first of those rows.
};

/// Nothing if the text has no rows. Passes over titles with a note, and records a declared count.
std::optional<TableLayout> find_layout(const Sample& sample, Draft& draft);

}  // namespace anchorpack::detail
