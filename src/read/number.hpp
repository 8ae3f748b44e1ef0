// Numbers as people and spreadsheets spell them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "anchorpack/decimal.hpp"

namespace anchorpack::detail {

/// Reads a number whose decimal mark is `mark`, '.' or ','. Its whole part may be grouped in
/// threes by the other of those, by spaces or by apostrophes.
std::optional<Decimal> read_number(std::string_view text, char mark = '.');

/// Whether the text stands for a number under either mark, if only a bad one such as NaN.
bool looks_numeric(std::string_view text);

/// Whether two numbers stand side by side in a line, with only punctuation between them.
bool shows_pair(std::string_view line);

/// The two numbers of a cell such as "(4, 7.5)" or "[4. 7.5]".
std::optional<std::array<std::string_view, 2>> pair_in(std::string_view cell);

/// The decimal mark of a number that has no others to go by. Nothing for one such as 1,234.
std::optional<char> mark_alone(std::string_view text);
/// Why that gave nothing, to follow a name such as "x".
std::string why_no_mark(std::string_view text);

/// Why read_number() gave nothing, to follow a name such as "x": "is empty".
std::string why_no_number(std::string_view text, char mark = '.');

}  // namespace anchorpack::detail
