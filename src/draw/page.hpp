// The last step of a scene: captions, margins and its size.
#pragma once

#include <string>
#include <vector>

#include "draw/scene.hpp"

namespace anchorpack::detail {

/// A generous guess, as the font is the reader's.
double width_of(const Label& label);

/// Puts the captions under all else, and moves the whole to lie just off the origin.
Scene finish_scene(Scene scene, const std::vector<std::string>& captions);

}  // namespace anchorpack::detail
