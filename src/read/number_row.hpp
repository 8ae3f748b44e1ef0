// A first row of whole numbers may be no point: it may count the rows, or number the columns.
#pragma once

#include <cstddef>
#include <optional>

#include "read/table_sample.hpp"

namespace anchorpack::detail {

/// What stands above the points.
struct NumberRow {
  std::size_t rows = 0;         ///< None if the first row is a point.
  Cells header{};               ///< The names that the rows give the columns, if they do.
  std::optional<Cursor> end{};  ///< Of the points, if other sections follow.
};

/// For the sample's rows from `first`. They are structure only if they differ in form from those
/// below. Records a declared count, and notes whatever could have gone the other way.
NumberRow take_number_row(const Sample& sample, std::size_t first, Draft& draft);

}  // namespace anchorpack::detail
