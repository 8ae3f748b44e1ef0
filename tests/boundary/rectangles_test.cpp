#include "boundary/rectangles.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <map>

#include "boundary/critical_points.hpp"
#include "boundary/samples.hpp"
#include "oracles/exhaustive_rectangles.hpp"
#include "oracles/paper.hpp"
#include "support/solutions.hpp"

namespace anchorpack::detail {
namespace {

std::vector<Point64> on_all_sides(Random& random, const Problem& box, Coord n,
                                  Spread spread = Spread::uniform) {
  std::vector<Side> sides(kSides.begin(), kSides.end());
  for (Side& side : sides) side = n < 8 ? kSides[random.below(4)] : side;
  return sample(random, box, sides, n, spread);
}

Area best_area(Coord width, Coord height, const std::vector<Point64>& points) {
  return total_area(pack_boundary_rectangles({width, height, points}, 1).pieces);
}

void sort_round_the_boundary(std::vector<Point64>& points, const Problem& box) {
  const auto way_round = [&](Point64 p) {
    return p.y == 0 || p.x == box.width ? p.x + p.y : 2 * (box.width + box.height) - p.x - p.y;
  };
  std::sort(points.begin(), points.end(),
            [&](Point64 p, Point64 q) { return way_round(p) < way_round(q); });
}

TEST(BoundaryRectangles, AgreeWithExhaustiveSearch) {
  Random random(1);
  for (int round = 0; round < 1500; ++round) {
    Problem problem{2 * random.between(1, 30), 2 * random.between(1, 30)};
    const std::vector<Point64> points = on_all_sides(random, problem, random.between(0, 5));
    problem.points = points;
    const Solution solution = pack_boundary_rectangles(problem, 1);
    ASSERT_TRUE(is_exact(problem, solution, oracle::exhaustive_rectangles(problem)));
    ASSERT_LE(solution.pieces.size(), 4U);
    ASSERT_EQ(solution.hole.value_or(Rect64{}).area(), problem.box().area() - solution.upper_bound);
  }
}

TEST(BoundaryRectangles, AgreeWithTheEveryCellMethodInAnyOrder) {
  Random random(2);
  for (int round = 0; round < 1500; ++round) {
    const Coord scale = round % 2 == 0 ? 100'000 : kMaxCoord / 2;
    Problem problem{2 * random.between(100, scale), 2 * random.between(100, scale)};
    std::vector<Point64> points =
        on_all_sides(random, problem, random.between(1, 120), kSpreads[random.below(3)]);
    problem.points = points;
    const Area optimum = oracle::best_of_every_cell(problem);
    ASSERT_TRUE(is_exact(problem, pack_boundary_rectangles(problem, 1), optimum));

    sort_round_the_boundary(points, problem);
    if (round % 4 < 2) std::reverse(points.begin(), points.end());
    std::rotate(points.begin(), points.begin() + random.between(0, std::ssize(points)),
                points.end());
    ASSERT_FALSE(critical_points(problem, 1).sorted);
    ASSERT_TRUE(is_exact(problem, pack_boundary_rectangles(problem, 1), optimum));
  }
}

TEST(BoundaryRectangles, LongInputGivesOneAnswerInAnyOrderOnAnyThreads) {
  Random random(3);
  Problem problem{kMaxCoord, kMaxCoord / 4};
  std::vector<Point64> points = on_all_sides(random, problem, 140'000);
  problem.points = points;
  const Solution shuffled = pack_boundary_rectangles(problem, 3);
  sort_round_the_boundary(points, problem);
  std::rotate(points.begin(), points.begin() + 12'345, points.end());
  EXPECT_FALSE(critical_points(problem, 1).sorted);
  for (const unsigned threads : {1U, 3U}) {
    const Solution ordered = pack_boundary_rectangles(problem, threads);
    EXPECT_TRUE(is_exact(problem, ordered, shuffled.upper_bound));
    EXPECT_EQ(ordered.hole, shuffled.hole);
  }
}

TEST(BoundaryRectangles, EachRuleIsTheStrictWinnerSomewhere) {
  // Ties go to the simpler rule, so a rule that is named beats all before it, and has the only
  // smallest hole here.
  struct Example {
    std::vector<Point64> points;
    Rect64 hole;
  };
  const std::map<std::string_view, Example> examples{
      {"1", {{{4, 0}}, {0, 0, 4, 20}}},
      {"2a", {{{4, 20}, {0, 6}}, {0, 0, 4, 6}}},
      {"2b", {{{8, 0}, {10, 20}}, {8, 0, 10, 20}}},
      {"3", {{{8, 0}, {10, 20}, {0, 6}}, {8, 0, 10, 6}}},
      {"4", {{{0, 12}, {12, 20}, {20, 10}, {10, 0}}, {10, 10, 12, 12}}}};
  for (const auto& [rule, example] : examples) {
    for (const Symmetry symmetry : kSymmetries) {
      const View view(symmetry, 20, 20);
      std::vector<Point64> points = example.points;
      for (Point64& p : points) p = view.into(p);
      const Solution solution = pack_boundary_rectangles({20, 20, points}, 1);
      EXPECT_EQ(solution.rule, rule);
      EXPECT_EQ(solution.hole, view.into(example.hole));
    }
  }
}

TEST(BoundaryRectangles, NameTheFullCovers) {
  const auto rule = [](const std::vector<Point64>& points) {
    const Solution solution = pack_boundary_rectangles({20, 10, points}, 1);
    EXPECT_EQ(solution.hole, std::nullopt);
    return solution.rule;
  };
  EXPECT_EQ(rule({{6, 0}, {20, 10}}), "corner");
  EXPECT_EQ(rule({{6, 0}, {6, 10}}), "aligned");
  EXPECT_EQ(rule({{0, 4}, {20, 4}}), "aligned");
  EXPECT_EQ(rule({{6, 0}, {6, 0}}), "aligned");
}

RC_GTEST_PROP(BoundaryRectangles, KeepTheirInvariants, (std::uint64_t seed)) {
  Random random(seed);
  const Coord width = 2 * *rc::gen::inRange<Coord>(1, 100'000);
  const Coord height = 2 * *rc::gen::inRange<Coord>(1, 100'000);
  const auto n = *rc::gen::inRange<Coord>(0, 60);
  std::vector<Point64> points = on_all_sides(random, {width, height}, n);
  const Area area = best_area(width, height, points);

  const Area box = Area{width} * height;
  const bool hole_is_small = (box - area) * (n + 2) <= 2 * box;  // at most 1 / (n/2 + 1)
  RC_ASSERT(hole_is_small);

  random.shuffle(points);
  const View view(kSymmetries[random.below(8)], width, height);
  const auto factor = *rc::gen::inRange<Coord>(1, 1'000'000'000'000);
  for (Point64& p : points) p = {view.into(p).x * factor, view.into(p).y * factor};
  const bool scales_exactly =
      best_area(view.width() * factor, view.height() * factor, points) == area * factor * factor;
  RC_ASSERT(scales_exactly);
}

}  // namespace
}  // namespace anchorpack::detail
