#include "squares/rounding.hpp"

#include <algorithm>
#include <tuple>

namespace anchorpack::detail {
namespace {

/// Smaller shares wait until the others have their squares.
constexpr double kSeriousAmount = 0.3;
/// Lets a large square that is not in doubt come before a tiny one that is.
constexpr double kLeastDoubt = 1e-3;

/// Keeps the best of the decisions that it is shown.
class Chooser {
 public:
  /// Of `candidate`, the sides above the middle of `below` and `above`. They are `amount` taken,
  /// and `stake` is gained by them.
  void consider(const Candidate& candidate, Coord below, Coord above, double amount, Area stake) {
    const double doubt = std::max(amount * (1 - amount), 0.0) + kLeastDoubt * (0.1 + amount);
    const double score = doubt * static_cast<double>(stake) * static_cast<double>(above);
    if (score <= most_) return;
    most_ = score;
    choice_ = candidate;
    choice_.low = (below + above) / 2 + 1;
  }

  const Candidate& choice() const { return choice_; }

 private:
  Candidate choice_;
  double most_ = -1;
};

}  // namespace

std::optional<Packing> round_shares(const Problem& problem, const Pocket& pocket,
                                    std::vector<Share> shares, Effort& effort) {
  const std::vector<Run> runs = runs_of(pocket);
  std::vector<Index> run_of;
  for (Index k = 0; k < runs.size(); ++k) run_of.resize(runs[k].end, k);
  const auto anchor = [&](Index k) { return pocket[runs[k].begin].quadrant.square(0); };
  RectTree placed(runs.size(), anchor, effort);
  std::vector<Square> squares(runs.size());
  const auto enlarge = [&](Index i, Coord limit) {
    const Index own = run_of[i];
    if (limit <= squares[own].side || effort.stopped()) return;
    const Quadrant& quadrant = pocket[i].quadrant;
    const Coord side = placed.least_room(quadrant, limit, [&](Index other) {
      return other == own ? kMaxCoord : quadrant.room_before(placed[other]);
    });
    if (side <= squares[own].side || side < problem.min_size) return;
    squares[own] = pocket[i].with_side(side);
    placed.replace(own, quadrant.square(side));
  };
  std::erase_if(shares, [](const Share& share) { return share.amount == 0; });
  std::sort(shares.begin(), shares.end(), [](const Share& a, const Share& b) {
    return std::tie(a.amount, a.side, a.candidate) > std::tie(b.amount, b.side, b.candidate);
  });
  for (const Share& share : shares) {
    const bool first = squares[run_of[share.candidate]].side == 0;
    if (first && share.amount > kSeriousAmount) enlarge(share.candidate, share.side);
  }
  for (const Share& share : shares) enlarge(share.candidate, pocket[share.candidate].high);
  for (Index i = 0; i < pocket.size(); ++i) enlarge(i, pocket[i].high);

  Packing packing;
  for (const Square& square : squares) {
    if (square.side == 0 && problem.every_point) return {};
    if (square.side > 0) packing.squares.push_back(square);
    packing.area += squared(square.side);
  }
  return packing;
}

Candidate most_doubtful(const Pocket& pocket, const std::vector<Share>& shares) {
  Chooser chooser;
  auto share = shares.rbegin();
  for (std::vector<Run> runs = runs_of(pocket); !runs.empty(); runs.pop_back()) {
    const Run run = runs.back();
    for (Index i = run.end; i-- > run.begin;) {
      const Candidate& c = pocket[i];
      Coord above = c.high;
      double amount = 0;  // Of the sides from `above` on.
      const auto consider_down_to = [&](Coord below) {
        if (below < above)
          chooser.consider(c, below, above, amount, squared(above) - squared(below));
      };
      for (; share != shares.rend() && share->candidate == i; ++share) {
        if (share->amount == 0) continue;
        consider_down_to(share->side);
        above = share->side;
        amount += share->amount;
      }
      if (c.required && run.end - run.begin == 1) {
        consider_down_to(c.low);
      } else {
        chooser.consider(c, c.low - 1, above, amount, squared(above));
      }
    }
  }
  return chooser.choice();
}

}  // namespace anchorpack::detail
