// The fast path and the threads must be invisible.
#include <gtest/gtest.h>

#include "core/random.hpp"
#include "read/plain_rows.hpp"
#include "support/readings.hpp"

namespace anchorpack::detail {
namespace {

using Texts = std::vector<std::string>;

/// Tables in a random dialect, with now and then something odd.
class TableMaker {
 public:
  explicit TableMaker(std::uint64_t seed) : random_(seed) {}

  std::string table() {
    const std::string delimiter = pick({",", ",", ";", "\t", " ", "|", ", ", "  "});
    const std::string line_end = pick({"\n", "\n", "\r\n", "\r"});
    mark_ = delimiter.front() != ',' && random_.below(3) == 0 ? "," : ".";
    const bool has_ids = random_.below(2) == 0;
    std::string text = has_ids ? "id" + delimiter + "x" + delimiter + "y" + line_end : "";
    for (Coord rows = random_.between(1, 30); rows > 0; --rows) {
      if (is_odd())
        text.append(pick({"", "# remark", "#1,2", delimiter, "---", "stray"})).append(line_end);
      if (has_ids) text += id() + delimiter;
      text += number() + delimiter;
      text += number();
      if (is_odd()) text += pick({delimiter, " ", delimiter + "7", " # remark"});
      text += line_end;
    }
    return text;
  }

 private:
  bool is_odd() { return random_.below(60) == 0; }
  std::string pick(const Texts& texts) { return texts[random_.below(texts.size())]; }

  std::string digits(Coord most) {
    std::string text;
    for (Coord count = random_.between(1, most); count > 0; --count)
      text += static_cast<char>('0' + random_.below(10));
    return text;
  }

  std::string number() {
    if (is_odd())
      return pick(
          {"", "nan", "1e", "+5", ".5", "5.", "1e400", "1,234", "-", "\"7\"", "1 000", "0e-200"});
    std::string text = pick({"", "", "", "-"});
    text += digits(is_odd() ? 22 : 2);
    if (random_.below(3) != 0) text += mark_ + digits(20);
    return random_.below(9) == 0 ? text + pick({"e-3", "E+01", "e0"}) : text;
  }

  std::string id() {
    if (!is_odd()) return "p" + digits(3);
    return pick({"\"two\nlines\"", R"("say ""hi""")", "\" a,b \"", "#9", "caf\xe9", "", "a b",
                 "\"open", "%"});
  }

  Random random_;
  std::string mark_;
};

TEST(TablePaths, ARowWithBothCoordinatesIsNoRepeatedHeader) {
  const std::string text = "4,7,x,y\n8,9,1,1\n4,7,x,y\n2,1,1,1\n5,5,1,1\n";
  const ReadOptions options{.x = "1", .y = "2"};
  EXPECT_EQ(reading_of(text, options, kTolerantOnly),
            "[2, 8] x [1, 9]\n(8, 9)\n(4, 7)\n(2, 1)\n(5, 5)");
  EXPECT_EQ(reading_of(text, options, kFastInSmallParts), reading_of(text, options, kTolerantOnly));
}

TEST(TablePaths, GiveTheSameResultsAndMessages) {
  int errors = 0;
  constexpr int kRounds = 1500;
  for (int seed = 0; seed < kRounds; ++seed) {
    const std::string text = TableMaker(seed).table();
    ReadOptions options{.skip_invalid = seed % 2 == 0, .threads = 2};
    if (seed % 3 == 0) options.box = Rect{-99, -99, 999, 999};
    const std::string expected = reading_of(text, options, kTolerantOnly);
    ASSERT_EQ(reading_of(text, options, kFastInSmallParts), expected) << text;
    errors += static_cast<int>(expected.starts_with("f"));
  }
  EXPECT_GT(errors, kRounds / 10);
  EXPECT_LT(errors, kRounds * 6 / 10);
}

TEST(TablePaths, NoteTwoPointsNamedAsAxesInWhateverPartsTheyLie) {
  const std::string text = "x,4,8\n" + std::string(200, '\n') + "y,7,12\n";
  const std::string reading = reading_of(text, {}, kFastInSmallParts);
  EXPECT_NE(reading.find("as two points"), std::string::npos) << reading;
}

TEST(TablePaths, FindTheTotalsBeforeAnyNumberOfEmptyRows) {
  const std::string text = "id,x,y\na,1,0\nb,2,3\nTotal,3,3\n" + std::string(200, '\n');
  const std::string reading = reading_of(text, {}, kFastInSmallParts);
  EXPECT_NE(reading.find("skipped the row 'Total'"), std::string::npos) << reading;
}

TEST(TablePaths, OrdinaryVariationsStayOnTheFastPath) {
  for (const auto& [header, row] : {std::pair{"", "0.12345678901234567,1\n"},
                                    {"id,x,y\r\n", "p17,-0.5,1e-3\r\n"},
                                    {"x;y;name\n", "1,5;2;\"a; b\"\n"},
                                    {"", "  1.000000000000000000e+00 \t2.5\n"}}) {
    std::string text = header;
    for (int i = 0; i < 100; ++i) text += row;
    Draft draft;
    const TableLayout layout = find_layout(best_sample(text, draft), draft).value();
    const PlainRows taken = read_plain_rows(layout.body.rest(), SIZE_MAX, 1, layout,
                                            layout.delimiter == ';' ? ',' : '.', draft.points());
    EXPECT_EQ(taken.rows, 99U) << row;  // the last is too near the end
  }
}

}  // namespace
}  // namespace anchorpack::detail
