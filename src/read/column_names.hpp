// What the name of a column says it holds.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "anchorpack/io.hpp"

namespace anchorpack::detail {

using Cells = std::vector<std::string>;

/// A column's name as it is looked up: whole, and word by word without numbering (the x of x1).
struct Name {
  std::string whole;
  std::vector<std::string> stems;
};
using Names = std::vector<Name>;

Names names_of(const Cells& header);

/// The columns whose whole name is listed, or, if `loosely`, one word of it. The list is in lower
/// case, with each name between spaces.
std::vector<std::size_t> columns_named(const Names& names, std::string_view listed, bool loosely);

/// The first column with just this name, or else with it in another case.
std::optional<std::size_t> column_called(const Cells& header, const std::string& name);

/// Columns that could be the coordinates.
struct NamedAxes {
  std::vector<std::size_t> x, y;
  bool degrees = false;
  bool loose = false;
};

/// The families of names that a header has, the surest first. Whole names are surer than single
/// words. Among words, x and y come last: a merge of data frames puts them after any name.
std::vector<NamedAxes> named_axes(const Names& header);

/// Whether a word of the name stands for axis 0, which is x, or 1.
bool names_axis(std::string_view name, std::size_t axis);

/// The two axes in turn, if the name of a pair gives their order, as "latlng" and "yx" do.
std::optional<Cells> axes_in_name(std::string_view name);

/// Whether it is the reverse order.
bool names_y_first(std::string_view name);

/// Whether the cells are names that include one for x and one for y.
bool names_coordinates(const Cells& cells, const ReadOptions& options);
/// The same by whole names, and without compass points, which may also name places.
bool plainly_names_coordinates(const Cells& cells);

}  // namespace anchorpack::detail
