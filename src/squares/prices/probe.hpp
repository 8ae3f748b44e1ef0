// The constraints of the linear relaxation, and how to find those that are violated.
#pragma once

#include <array>
#include <limits>
#include <vector>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// A narrow rectangle, of whose length() the squares of a packing cover each unit at most once.
///
/// A plain probe is one unit wide. A probe with an owner is two wide, astride a line through that
/// point: other points' squares cover it only where they hold both halves, the owner's where they
/// hold one. With two owners it is the four cells round a crossing of such lines, and counts as one
/// unit. Two squares that cover the same unit always overlap or belong to one point.
struct Probe {
  static constexpr Index kNobody = std::numeric_limits<Index>::max();

  Rect64 cells{};
  bool upright = false;
  std::array<Index, 2> owners{kNobody, kNobody};
  double price = 0;  ///< For the whole length.

  Coord length() const { return owners[1] != kNobody ? 1 : transposed_if(upright, cells).width(); }
  bool same_as(const Probe& other) const { return cells == other.cells && owners == other.owners; }
};

/// How a candidate grows over a probe: a side above `start` covers min(side, to) - from units.
struct Crossing {
  Coord start = kMaxCoord;
  Coord from = 0;
  Coord to = 0;

  Coord covered(Coord side) const { return side > start ? std::min(side, to) - from : 0; }
};

inline Crossing crossing_of(const Candidate& candidate, const Probe& probe) {
  const Rect64 r = transposed_if(probe.upright, candidate.quadrant.local(probe.cells));
  if (r.x1 <= 0 || r.y1 <= 0) return {};
  const bool owner = probe.owners[0] == candidate.point || probe.owners[1] == candidate.point;
  if (!owner && r.y0 < 0) return {};
  if (probe.owners[1] == Probe::kNobody) {
    return {std::max(r.x0, r.y1 - 1), std::max<Coord>(r.x0, 0), r.x1};
  }
  const Coord all = std::max(r.x1, r.y1);
  return !owner && r.x0 < 0 ? Crossing{} : Crossing{all - 1, all - 1, all};
}

/// Probes that the shares cover clearly more than once, at most a few for each share.
std::vector<Probe> overloaded_probes(const Pocket& pocket, std::vector<Share> shares,
                                     Effort& effort);

}  // namespace anchorpack::detail
