#include <gmock/gmock.h>

#include <filesystem>

#include "front/model.hpp"
#include "parsed.hpp"

namespace anchorpack {
namespace {

using testing::Contains;
using testing::HasSubstr;

const std::string kInputs = ANCHORPACK_TESTS_DIR "/inputs/";

TEST(Read, EveryFormGivesTheSameFourPoints) {
  const Points expected{{0, 7.5}, {8.25, 12}, {12, 6}, {7, 0}};
  int files = 0;
  for (const auto& file : std::filesystem::directory_iterator(kInputs)) {
    SCOPED_TRACE(file.path());
    EXPECT_NO_THROW(
        EXPECT_EQ(points_of(read(file.path(), {.box = Rect{0, 0, 12, 12}}).instance), expected));
    ++files;
  }
  EXPECT_GE(files, 44);
}

TEST(Read, KeepsIdsInEveryEncoding) {
  for (const char* file :
       {"header.csv", "bom-quoted-crlf.csv", "semicolon-1252.csv", "utf16.txt", "spaced-labels.txt",
        "geometry-column.csv", "strings.json", "nested.json", "columns.json", "keyed.json",
        "lines.jsonl", "features.geojson"}) {
    const Instance instance = read(kInputs + file).instance;
    EXPECT_EQ(instance.id(1), "Zoë") << file;
    EXPECT_EQ(instance.id(2), "old, new") << file;
  }
  EXPECT_EQ(read(kInputs + "named-pairs.txt").instance.id(1), "B");
  EXPECT_EQ(read(kInputs + "python-tuples.txt").instance.id(0), "");
  EXPECT_EQ(parse("id,x,y\n\"a\n\"\"b\",1,0\n").instance.id(0), "a\n\"b");
  EXPECT_EQ(parse("id,x,y\n#1,1,0\n#2,0,1\n").instance.id(1), "#2");
}

TEST(Read, ErrorsNameTheLineAndTheValue) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"x,y\n1,2\n3,\n", "f, line 3: y is empty"},
           {"1,2\nNaN,4\n", "line 2: x is 'NaN'"},
           {"NaN,4\n1,2\n", "line 1: x is 'NaN'"},
           {"5,five\n1,2\n3,4\n", "line 1: y is 'five'"},
           {"1,2\r\n\r\n3,-inf\r\n", "line 3: y is '-inf'"},
           {"1,2\n3,4\noops\n", "line 3: x is 'oops'"},
           {"x,y\n1,2\n#N/A,3\n", "line 3: x is '#N/A'"},
           {"x,y\n1,2\n#NAME?,3\n", "line 3: x is '#NAME?'"},
           {"x;y\n1;2\n#NV;#NV\n", "line 3: x is '#NV'"},
           {"id,x,y\n#1,1,2\n#2,,3\n", "line 3: x is empty"},
           {"id,x,y\n%a,1,2\n//b,3,\n", "line 3: y is empty"},
           {"3 2 0 0\n1 5 6\n2 7 8\n", "line 1: the file declares 3 points, but has 2"},
           {"2 2 0 0\n1 5 6\n2 7 8\n3 9 9\n", "line 1: the file declares 2 points, but has 3"},
           {"2 rbox\n3\n5 6\n7 8\n", "line 2: the file declares 3 points, but has 2"},
           {"MULTIPOINT (1 2 3 4)", "line 1: 'MULTIPOINT (1 2 3 4)' is not a WKT point"},
           {"MULTIPOINT (1 2 3, 4 5)", "is not a WKT point"},
           {"x,y,id\n1,2,a\n#NV,3\n", "line 3: x is '#NV'"},
           {",x\n0,5\n1,7\n", "a point needs two columns of numbers"},
           {"x,y\n0,6,5\n1,2\n", "line 2: '0,6,5' has 3 cells"},
           {"x y z\n1 2 3\n4 5\n", "line 3: '4 5' has 2 cells"},
           {"x;y\n1,5;2\n2.5;3\n", "line 3: x is '2.5', but the decimal mark here is ','"},
           {"id,x,y\n\"a,1,2\n\"b\",3,4\n", "line 2: the quote that opens"},
           {"3\n1 2\n3 4\n", "line 1: the file declares 3 points, but has 2"},
           {"1e999,2\n", "line 1: x is '1e999', which is out of range"},
           {"0,6.5 5,0\n", "line 1: text stands between the numbers"},
           {R"({"points": [], "points": [[1, 0]]})", "the key 'points' is there twice"},
           {R"({"points": [[]]})", "a point needs two columns of numbers"},
           {"hello\n", "line 1: 'hello' is not a point"},
           {"[(np.float64(), 2, 3)]", "is not a pair of numbers"},
           {"(1, 2) (3)\n", "line 1: '3' is not a pair"},
           {"[(1, 2),\n oops, (3, 4)]", "line 2: 'oops' is not in a pair"},
           {"[(1, 2), (3, 4)", "line 1: a bracket opened here is never closed"},
           {"[[1, 2],\n [3, NaN]]", "line 2: y is 'NaN'"},
           {"[[1, 2],\n [3]]", "line 2: the row that starts with '3' has 1 value"},
           {"[[1, 2],\n [3, 4", "line 2: the JSON is damaged"},
           {"[{\"x\": 1, \"y\": 2},\n {\"x\": 3}]", "line 2: y is empty"},
           {R"({"x": [1, 2], "y": [3]})", "the rows of 'y' (1) do not match those of 'x' (2)"},
           {R"({"shape": "disc", "points": []})", "'shape' is 'disc'"},
           {"{\"points\": []}\n{\"points\": []}", "line 2: a second instance starts here"},
           {R"({"type": "LineString", "coordinates": [[1, 2]]})", "'LineString' is not a point"},
           {"POINT (1 2)\nPOINT (3)\n", "line 2: 'POINT (3)' is not a WKT point"},
           {"POINT (1 2)\nPOINT EMPTY\n", "line 2: an empty point is not a point"},
           {"DIMENSION: 2\nNODE_COORD_SECTION\n1 2 3\n", "line 1: the file declares 2 points"},
           {"p llarp 2 2\n1 1\n0.5 0.5\n", "line 1: the file declares 2 points"},
           {"<ipe><page>\n<use name=\"mark/a\" pos=\"1 b\"/></page></ipe>",
            "line 2: the position '1 b'"},
           {"<ipe><page>\n</ipe>", "line 2: the XML is damaged"},
           {"1,5\n2,5\n", "is flat: give the box with --box"},
           {std::string("PK\x03\x04"), "a workbook or a zip archive"}}) {
    EXPECT_THAT(error_of(text), HasSubstr(message)) << text;
  }
}

TEST(Read, AmbiguityNamesTheFlagThatSettlesIt) {
  const std::string three = "1.5 2 3\n4 5 6\n";
  EXPECT_THAT(error_of(three), HasSubstr("--x and --y"));
  EXPECT_EQ(points_in(three, {.x = "3", .y = "1"}), (Points{{3, 1.5}, {6, 4}}));

  const std::string thousands = "x\ty\n1,250\t7\n3\t2,500\n";
  EXPECT_THAT(error_of(thousands), HasSubstr("--decimal"));
  EXPECT_EQ(points_in(thousands, {.decimal = '.'}), (Points{{1250, 7}, {3, 2500}}));
  EXPECT_EQ(points_in(thousands, {.decimal = ','}), (Points{{1.25, 7}, {3, 2.5}}));
  EXPECT_EQ(points_in(thousands + "0,5\t1.000\n").back(), (Point{0.5, 1000}));

  EXPECT_THAT(error_of("min x,max x,y\n1,2,3\n"), HasSubstr("choose with --x"));
  EXPECT_THAT(error_of("a,b\n1,2\n", {.x = "c"}), HasSubstr("they are 'a', 'b'"));
  EXPECT_THAT(error_of("POINT (1 2)", {.x = "a"}), HasSubstr("do not apply"));
  EXPECT_THAT(error_of("1,2", {.page = 2}), HasSubstr("--page applies to ipe input only"));
}

TEST(Read, RefusesWhatPassesALimit) {
  const std::string huge(1'000'001, 'a');
  EXPECT_THAT(error_of("id,x,y\n" + huge + ",1,2\n"), HasSubstr("longer than the limit"));
  EXPECT_THAT(error_of("[\"" + huge + "\"]"), HasSubstr("longer than the limit"));
  EXPECT_THAT(error_of(std::string(100'000, '[')), HasSubstr("deeper than the limit"));
  EXPECT_THAT(error_of(std::string(1000, '(') + "1, 2"), HasSubstr("deeper than the limit"));
  std::string groups = "<ipe><page>";
  for (int i = 0; i < 200'000; ++i) groups += "<group>";
  EXPECT_THAT(error_of(groups), HasSubstr("deeper than the limit"));
}

TEST(Read, SkipsInvalidRowsOnlyWhenAskedAndCountsThem) {
  const std::string text = "id,x,y\na,1,0\nb,,0\nc,99,0\nd,2,0\n";
  ReadOptions options{.box = Rect{0, 0, 5, 5}, .skip_invalid = true};
  const Instance instance = parse(text, options).instance;
  EXPECT_EQ(points_of(instance), (Points{{1, 0}, {2, 0}}));
  EXPECT_EQ(instance.id(1), "d");
  EXPECT_THAT(instance.notes(), Contains(HasSubstr("2 invalid rows; the first is line 3")));
  options.skip_invalid = false;
  EXPECT_THAT(error_of("1,0\n\n99,0\n", options),
              HasSubstr("line 3: point 1 at (99, 0) is outside"));
}

TEST(Read, NotesWhatItDid) {
  EXPECT_THAT(notes_of("1,0\n0,1\n1,0\n"), Contains(HasSubstr("coincident")));
  EXPECT_THAT(notes_of("1e-15,0.5\n"), Contains(HasSubstr("snapped 1 point")));
  EXPECT_THAT(notes_of("0.1234567890123456789,0\n"), Contains(HasSubstr("rounded 1 point")));
  EXPECT_THAT(notes_of("Site 7\nx,y\n1,0\n"), Contains(HasSubstr("1 title line")));
  EXPECT_THAT(notes_of("1,0\n#0,1\n"), Contains(HasSubstr("1 commented-out point")));
  EXPECT_THAT(notes_of("x;y\n1,250;0\n0;1\n"), Contains(HasSubstr("if it is thousands")));
  EXPECT_THAT(notes_of(""), Contains(HasSubstr("no points")));
  EXPECT_THAT(notes_of("x,y\n0.5,0\n"), testing::IsEmpty());
  const Instance on_a_map = parse("lon,lat\n1,0\n").instance;
  EXPECT_THAT(solve(on_a_map, {.shape = Shape::square}).notes(),
              Contains(HasSubstr("on the ground")));
}

TEST(Read, ThePagesOwnTableGivesNoGuesses) {
  const Instance instance = detail::instance_of_model("x,y,id\n\"1.125\",\"0\",\"a\\\"\"b\\\"\n",
                                                      {.box = Rect{0, 0, 2, 2}});
  EXPECT_EQ(points_of(instance), (Points{{1.125, 0}}));
  EXPECT_EQ(instance.id(0), "a\\\"b\\");
  EXPECT_THAT(instance.notes(), testing::IsEmpty());
}

TEST(Read, ChoosesTheBox) {
  const auto box_of = [](std::string_view text, const ReadOptions& options = {}) {
    return parse(text, options).instance.box();
  };
  EXPECT_EQ(box_of("0.5,1.0000000000000002\n"), (Rect{0, 0, 1, 1}));
  EXPECT_EQ(box_of("-2,1e1\n0.5,-3.25\n"), (Rect{-2, -3.25, 0.5, 10}));
  EXPECT_EQ(box_of(R"({"box": [4, 5], "points": []})"), (Rect{0, 0, 4, 5}));
  EXPECT_EQ(box_of(R"({"box": [4, 5], "points": []})", {.box = Rect{1, 1, 2, 2}}),
            (Rect{1, 1, 2, 2}));
  EXPECT_EQ(box_of("<ipe><page><path matrix=\"2 0 0 2 1 0\">0 0 m 0 3 l 4 3 l 4 0 l h</path>"
                   "<use name=\"mark/x\" pos=\"2 2\"/></page></ipe>"),
            (Rect{1, 0, 9, 6}));
  EXPECT_EQ(points_of(read(kInputs + "drawing.ipe", {.page = 2}).instance), (Points{{0.5, 0.25}}));
}

TEST(Read, SnapsOnlyPointsOffTheBoundary) {
  const ReadOptions options{.box = Rect{0, 0, 10, 10}, .snap = 0.25};
  EXPECT_EQ(points_in("0.25,5\n0.26,5\n10.2,5\n0.1,0\n9.9,-0.1\n", options),
            (Points{{0, 5}, {0.26, 5}, {10, 5}, {0.1, 0}, {10, 0}}));
  EXPECT_THAT(error_of("-1e-15,0.5\n", {.box = Rect{0, 0, 1, 1}, .snap = 0}), HasSubstr("outside"));
}

TEST(Read, TheDefaultSnapMovesOnlyNoise) {
  const ReadOptions long_box{.box = Rect{0, 0, 1e13, 10}};
  EXPECT_EQ(points_in("5000,3.5\n3,4\n2.5,4\n5000,1e-12\n", long_box),
            (Points{{5000, 3.5}, {3, 4}, {0, 4}, {5000, 0}}));
  EXPECT_THAT(error_of("-1,4\n", long_box), HasSubstr("outside"));
  EXPECT_EQ(points_in("0.3,1e-13\n", {.box = Rect{0, 0, 2, 1e-12}}), (Points{{0.3, 1e-13}}));
  EXPECT_EQ(points_in("3,7\n", {.box = Rect{0, 0, 100, 100}, .snap = 3}), (Points{{0, 7}}));
  const Instance halving = generate({.family = Family::halving, .points = 50});
  EXPECT_EQ(points_of(Instance(points_of(halving), {.box = halving.box()})), points_of(halving));
}

TEST(Read, KeepsEveryDigitOfJsonAndOfALargeOffset) {
  const Points points = points_in("[[1000000000000.000000000000000001, 0], [1000000000001, 1]]");
  EXPECT_EQ(points[0].x.str(), "1000000000000.000000000000000001");
}

TEST(Read, LlarpImpliesTheCornerAndTheOrigin) {
  const Input input = parse("c two points\np llarp 2 2\n1 1\n0.8 0.4\nc between\n0.8 0.8\n");
  EXPECT_EQ(points_of(input.instance), (Points{{0.8, 0.4}, {0.8, 0.8}, {0, 0}}));
  EXPECT_EQ(solve(input.instance, input.options).area(), Decimal("0.92"));
}

}  // namespace
}  // namespace anchorpack
