// The JSON that the page works with. src/model.ts has the same shapes as types.
#pragma once

#include <string>

#include "anchorpack/io.hpp"

namespace anchorpack::web {

/// An instance that the page can edit, its numbers as exact text, with the notes of reading it.
std::string model_of(const Input& input);

/// What to draw and say. Places are doubles, measured from the box's lower-left corner.
std::string view_of(const Result& result);

}  // namespace anchorpack::web
