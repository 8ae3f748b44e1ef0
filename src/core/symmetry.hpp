// The eight symmetries of a box, so that each rule is written for one orientation.
#pragma once

#include <array>
#include <utility>

#include "core/geometry.hpp"

namespace anchorpack::detail {

/// Mirror x and y as asked, then swap them if asked.
struct Symmetry {
  bool flip_x = false;
  bool flip_y = false;
  bool transpose = false;
};

constexpr std::array<Symmetry, 8> kSymmetries{{{false, false, false},
                                               {true, false, false},
                                               {false, true, false},
                                               {true, true, false},
                                               {false, false, true},
                                               {true, false, true},
                                               {false, true, true},
                                               {true, true, true}}};

enum class Side : std::uint8_t { bottom, top, left, right };
constexpr std::array<Side, 4> kSides{Side::bottom, Side::top, Side::left, Side::right};

/// Shows `side` at the bottom, and keeps the coordinate that runs along it.
constexpr Symmetry to_bottom(Side side) {
  return {side == Side::right, side == Side::top, side == Side::left || side == Side::right};
}

/// Shows a fixed `corner` as the lower-left one.
constexpr Symmetry to_lower_left(Corner corner) {
  return {is_right(corner), is_upper(corner), false};
}

/// A box seen under a symmetry: into() takes things into the view, back() returns them.
class View {
 public:
  constexpr View(Symmetry symmetry, Coord box_width, Coord box_height)
      : symmetry_(symmetry), box_{box_width, box_height} {}

  constexpr Coord width() const { return swapped(box_).x; }
  constexpr Coord height() const { return swapped(box_).y; }

  constexpr Point64 into(Point64 p) const { return swapped(mirrored(p)); }
  constexpr Point64 back(Point64 p) const { return mirrored(swapped(p)); }

  constexpr Rect64 into(const Rect64& r) const {
    return span_of(into(Point64{r.x0, r.y0}), into(Point64{r.x1, r.y1}));
  }
  constexpr Rect64 back(const Rect64& r) const {
    return span_of(back(Point64{r.x0, r.y0}), back(Point64{r.x1, r.y1}));
  }

  constexpr Corner into(Corner c) const { return c == Corner::any ? c : swapped(mirrored(c)); }
  constexpr Corner back(Corner c) const { return c == Corner::any ? c : mirrored(swapped(c)); }

  constexpr Piece64 back(const Piece64& piece) const {
    return {back(piece.rect), piece.point, back(piece.corner)};
  }

 private:
  constexpr Point64 mirrored(Point64 p) const {
    return {symmetry_.flip_x ? box_.x - p.x : p.x, symmetry_.flip_y ? box_.y - p.y : p.y};
  }
  constexpr Point64 swapped(Point64 p) const { return symmetry_.transpose ? Point64{p.y, p.x} : p; }
  constexpr Corner mirrored(Corner c) const {
    return corner_at(is_right(c) != symmetry_.flip_x, is_upper(c) != symmetry_.flip_y);
  }
  constexpr Corner swapped(Corner c) const {
    return symmetry_.transpose ? corner_at(is_upper(c), is_right(c)) : c;
  }

  Symmetry symmetry_;
  Point64 box_;
};

}  // namespace anchorpack::detail
