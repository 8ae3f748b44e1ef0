#include "anchorpack/decimal.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "anchorpack/error.hpp"
#include "core/digits.hpp"
#include "core/frame.hpp"

namespace anchorpack::detail {
namespace {

TEST(Decimal, ReadsEverySpellingExactly) {
  for (const auto& [text, value] :
       {std::pair{"0.1", "0.1"},
        {"-0.0", "0"},
        {"+.5", "0.5"},
        {"5.", "5"},
        {"007", "7"},
        {"1E3", "1000"},
        {"-1.25e-3", "-0.00125"},
        {"6.500000000000000000e+00", "6.5"},
        {"0e999999999999999999999", "0"},
        {"1.000000000000000000000000000000000000000000000", "1"},
        {"12345678901234567890.123456789012345678", "12345678901234567890.123456789012345678"}}) {
    EXPECT_EQ(Decimal(text).str(), value);
  }
}

TEST(Decimal, RefusesWhatIsNotANumberOrWouldBeRounded) {
  for (const char* text : {"", "-", ".", "e5", "1e", "1e+", "1.2.3", "1 ", "nan", "inf", "0x10",
                           "1e150", "1e-401", "1.00000000000000000000000000000000000000001"}) {
    EXPECT_THROW(Decimal{text}, InputError) << text;
  }
  EXPECT_THROW(Decimal{std::numeric_limits<double>::infinity()}, InputError);
}

TEST(Decimal, TakesADoubleByItsShortestSpelling) {
  EXPECT_EQ(Decimal(0.1), Decimal("0.1"));
  EXPECT_EQ(Decimal(0.1 + 0.2), Decimal("0.30000000000000004"));
  EXPECT_EQ(Decimal(5e-324).to_double(), 5e-324);
}

TEST(Decimal, OrdersAcrossAnyExponents) {
  const std::array rising{Decimal("-1e100"), Decimal(-2),   Decimal("-1e-300"), Decimal(0),
                          Decimal("1e-300"), Decimal(0.25), Decimal(1),         Decimal("1e100")};
  for (std::size_t i = 0; i < rising.size(); ++i) {
    for (std::size_t j = 0; j < rising.size(); ++j) EXPECT_EQ(rising[i] < rising[j], i < j);
  }
}

TEST(Digits, RoundsHalvesUpSoThatTranslationChangesNothing) {
  EXPECT_EQ(count_of(Decimal("2.5"), 0), 3);
  EXPECT_EQ(count_of(Decimal("-2.5"), 0), -2);
  EXPECT_EQ(count_of(Decimal("-2.51"), 0), -3);
  EXPECT_EQ(count_of(Decimal("1e-300"), 0), 0);
  EXPECT_EQ(count_of(Decimal("1e100"), 0), std::nullopt);
}

TEST(Digits, ALongNumberIsNotRoundedTwice) {
  const ScannedDecimal scanned = scan_decimal("-2.5000000000000000000000000000000000000000001");
  EXPECT_EQ(scanned.outcome, ScannedDecimal::Outcome::rounded);
  EXPECT_EQ(count_of(scanned.value, 0), -3);
}

TEST(Frame, HoldsEighteenDigitsAtAnyOffset) {
  const Rect box{Decimal("1e15"), -1, Decimal("1000000000000001"), 0};
  const Frame frame = Frame::of(box, 0).value().refined(-30);
  EXPECT_EQ(frame.exponent, -18);
  EXPECT_EQ(frame.box(), box);
  EXPECT_EQ(frame.x(1).str(), "1000000000000000.0000000000000000005");
  EXPECT_EQ(frame.area(squared(kMaxCoord)), 1);
  EXPECT_EQ(frame.area(squared(kMaxCoord) - 1).str(), "0.99999999999999999999999999999999999975");
}

}  // namespace
}  // namespace anchorpack::detail
