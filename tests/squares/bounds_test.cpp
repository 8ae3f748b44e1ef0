// Local search finds the optimum of a small instance at once, and would hide a bound that is too
// low. So here the bounds and the tree work alone, and must keep a packing that is only just
// enough.
#include <gtest/gtest.h>

#include <numeric>

#include "oracles/exhaustive_squares.hpp"
#include "squares/draw.hpp"
#include "squares/node.hpp"
#include "squares/walls/estimate.hpp"
#include "squares/walls/strip.hpp"
#include "support/solutions.hpp"

namespace anchorpack::detail {
namespace {

/// A problem as a pocket, and what the parts of the search need to work on it.
class Rig {
 public:
  explicit Rig(const Problem& problem)
      : problem_(problem), monitor_(problem_, {.steps = 500'000}), board_(problem_, effort_) {}

  Effort& effort() { return effort_; }

  std::optional<Pocket> pocket() {
    std::vector<Index> points(board_.size());
    std::iota(points.begin(), points.end(), 0);
    const auto room = [&](Index point, Corner corner) {
      return board_.room_if_empty(point, corner);
    };
    return pocket_of(board_, points, effort_, room);
  }

  /// The area of the best packing above `need`, checked by the verifier.
  std::optional<Area> solve(const Pocket& pocket, Area need) {
    Node node(pocket);
    while (node.open_bound() >= 0 && !effort_.stopped()) {
      effort_.start_turn(20'000);
      node.search(problem_, need, effort_);
    }
    EXPECT_LT(node.open_bound(), 0);
    if (!node.best() || node.best()->area <= need) return {};
    EXPECT_TRUE(find_faults(problem_, board_.pieces_of(node.best()->squares)).empty());
    return node.best()->area;
  }

  /// The estimate must be true of the optimum, and its narrowing keep it.
  void check(const Pocket& pocket, const Estimate& estimate, Area optimum) {
    EXPECT_GE(estimate.bound, optimum);
    EXPECT_EQ(solve(estimate.narrowed(pocket, optimum - 1), optimum - 1), optimum);
  }

 private:
  Problem problem_;
  Monitor monitor_;
  Effort effort_{monitor_};
  Board board_;
};

/// Calls test(rig, pocket, optimum) for tiny instances that have a square to place.
template <class Test>
void for_tiny_instances(Where where, int count, const Test& test) {
  Random random(static_cast<std::uint64_t>(where));
  for (int i = 0; i < count && !testing::Test::HasFailure(); ++i) {
    const Drawn drawn = Drawn::tiny(random, where);
    SCOPED_TRACE(describe(drawn.problem()));
    const std::optional<Area> optimum = oracle::exhaustive_squares(drawn.problem());
    Rig rig(drawn.problem());
    if (optimum <= 0) continue;
    Pocket pocket = rig.pocket().value();
    ASSERT_TRUE(propagate(pocket, rig.effort()));
    test(rig, pocket, *optimum);
  }
}

TEST(SquareBounds, TheTreeAloneFindsTheOptimum) {
  Random random(1);
  for (int i = 0; i < 1500; ++i) {
    Drawn drawn = Drawn::tiny(random, i % 2 == 0 ? Where::boundary : Where::mixed);
    std::optional<Area> optimum = oracle::exhaustive_squares(drawn.problem());
    const Coord factor = i % 5 == 0 ? kMaxCoord / 16 : 1 + i % 7;
    drawn.scale(factor);
    if (optimum) *optimum *= squared(factor);
    Rig rig(drawn.problem());
    const std::optional<Pocket> pocket = rig.pocket();
    const Area need = optimum && i % 3 != 0 ? *optimum - 1 : -1;
    ASSERT_EQ(pocket ? rig.solve(*pocket, need) : std::nullopt, optimum)
        << describe(drawn.problem());
  }
}

TEST(SquareBounds, FacingSquaresOfEqualSizeAreSettledAtAnyScale) {
  for (const Coord side : {Coord{1'000'000}, kMaxCoord / 4}) {
    const std::vector<Point64> points{{0, 0}, {2 * side, 0}};
    Rig rig({.width = 2 * side, .height = 2 * side, .points = points, .shape = Shape::square});
    Pocket pocket = *rig.pocket();
    for (Candidate& candidate : pocket) candidate.high = side + 100'000;
    EXPECT_EQ(rig.solve(pocket, -1), squared(side + 100'000) + squared(side - 100'000));
  }
}

TEST(SquareBounds, TheSweepOfTheWallsIsTrueAndEndsExact) {
  for_tiny_instances(Where::boundary, 1000, [](Rig& rig, const Pocket& pocket, Area optimum) {
    for (const Area error : {200, 20, 1}) {
      const Estimate estimate = sweep_walls(pocket, error, optimum - 1, rig.effort()).value();
      rig.check(pocket, estimate, optimum);
      if (error == 1) {
        EXPECT_EQ(estimate.bound, optimum);
      }
    }
  });
}

// The sweep rests on every packing having a front. Packings of many small squares have the shapes
// that optimal ones seldom do, so each is offered as the only one, and the sweep must find it.
TEST(SquareBounds, TheSweepOfTheWallsReachesEveryPacking) {
  Random random(2);
  for (int i = 0; i < 3000; ++i) {
    const Drawn drawn(random, Where::boundary, 24, random.between(10, 40), 15);
    const Problem problem = drawn.problem();
    Rig rig(problem);
    Pocket packing;
    Area area = 0;
    Pocket all = *rig.pocket();
    random.shuffle(all);
    for (Candidate c : all) {
      for (const Candidate& placed : packing) {
        c.high = placed.point == c.point
                     ? 0
                     : std::min(c.high, c.quadrant.room_before(placed.largest()));
      }
      c.low = c.high = std::min(c.high, random.between(1, 20));
      if (c.high > 0) packing.push_back(c);
      area += squared(c.high);
    }
    ASSERT_EQ(sweep_walls(packing, 1, area - 1, rig.effort())->bound, area) << describe(problem);
  }
}

TEST(SquareBounds, TheSweepOfAStripIsTrueAndEndsExact) {
  for_tiny_instances(Where::bottom_and_top, 500, [](Rig& rig, Pocket pocket, Area optimum) {
    for (int round = 0; round < 200; ++round) {
      const Estimate estimate = sweep_strip(pocket, rig.effort()).value();
      ASSERT_GE(estimate.bound, optimum);
      if (estimate.bound == optimum) return rig.check(pocket, estimate, optimum);
      pocket = estimate.narrowed(pocket, optimum - 1);
    }
    ADD_FAILURE() << "the bound stays above the optimum";
  });
}

TEST(SquareBounds, PricesAreTrueAndComeClose) {
  Area bounds = 0;
  Area optima = 0;
  for_tiny_instances(Where::anywhere, 500, [&](Rig& rig, const Pocket& pocket, Area optimum) {
    Relaxation relaxation(pocket, {}, rig.effort());
    for (int round = 0; round < 40; ++round) {
      const Tariff tariff = relaxation.tariff();
      ASSERT_GE(tariff.bound(), optimum);
      relaxation.improve(tariff);
    }
    Pocket narrowed = pocket;
    relaxation.tariff().narrow(narrowed, optimum - 1);
    EXPECT_EQ(rig.solve(narrowed, optimum - 1), optimum);
    bounds += relaxation.tariff().bound();
    optima += optimum;
  });
  EXPECT_LT(100 * bounds, 102 * optima);
}

}  // namespace
}  // namespace anchorpack::detail
