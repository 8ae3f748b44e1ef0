// The last rows of a spreadsheet, which may be its totals, means and the like.
#pragma once

#include <string_view>

#include "read/draft.hpp"

namespace anchorpack::detail {

/// Whether a label is one such as "Total", "mean" or "Max:".
bool names_statistic(std::string_view label);

/// Drops the last rows if their labels say so, and one of them is the sum, the mean or an extreme
/// of the rows above. If only one of the two holds, they stay points. Either way there is a note.
void drop_summary_rows(Draft& draft);

}  // namespace anchorpack::detail
