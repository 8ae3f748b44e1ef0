// The fast path of the table reader.
#pragma once

#include "io/read/table/layout.hpp"

namespace anchorpack::detail {

/// Reads rows while they are plain: the right number of cells, each on one line, with coordinates
/// of up to 19 significant digits. Stops before the first other row, a little before the text's
/// end, or at the first row that starts at or past `stop`.
///
/// It never rejects a row or makes a note. So as long as it reads a plain row as the tolerant path
/// would, a user cannot tell which of the two ran.
void read_plain_rows(Cursor& cursor, const char* stop, const TableLayout& layout, char mark,
                     PointList& points);

}  // namespace anchorpack::detail
