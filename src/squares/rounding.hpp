// From the relaxation's shares to a packing, or to a decision.
#pragma once

#include <optional>
#include <vector>

#include "squares/pocket.hpp"

namespace anchorpack::detail {

/// Squares for some of the points.
struct Packing {
  std::vector<Square> squares;
  Area area = 0;
};

/// Places the largest shares first, and then lets every point take the most it can. The squares
/// keep to the candidates' `high` and to the problem's own rules, but not to `low` or `required`.
/// Nothing if the problem wants every point and one is left out.
std::optional<Packing> round_shares(const Problem& problem, const Pocket& pocket,
                                    std::vector<Share> shares, Effort& effort);

/// The upper sides of one candidate: those that the shares leave most in doubt, by area. To take
/// one of them and to take none both shrink the pocket, unless it has only one packing.
Candidate most_doubtful(const Pocket& pocket, const std::vector<Share>& shares);

}  // namespace anchorpack::detail
