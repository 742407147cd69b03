#include <gmock/gmock.h>

#include <regex>

#include "io/reading.hpp"
#include "knotprob/invariants.hpp"
#include "support/links.hpp"
#include "support/polygons.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

const Polygon right_ring = rotated(torus_knot(2, 3, 12), 0);
const Polygon left_ring = reflected(right_ring);
const ParseOptions as_xyz{.notation = Notation::xyz};

std::string replaced(const std::string& text, const char* pattern, const char* by) {
  return std::regex_replace(text, std::regex(pattern), by);
}

void expect_both_trefoils(const std::string& text) {
  EXPECT_EQ(knots_in(text), "3_1 3_1m ") << text;
  EXPECT_EQ(causes_in(text), "") << text;
}

TEST(CurveFiles, RowsTakeEveryUsualLayout) {
  for (const char* row : {"{0} {1} {2}\n", "  {0:9.4f}\t{1:9.4f}\t{2:9.4f}  \r\n", "{0},{1},{2}\n", "{0}, {1}, {2},\n",
                          "{0};{1};{2}\r", "{0}|{1}|{2}\n", "\"{0}\",\"{1}\",\"{2}\"\n", "{0:+.6E} {1:+.6E} {2:+.6E}\n",
                          "{3} {0} {1} {2}\n", "{3},{0},{1},{2}\n", "C {0} {1} {2}\n", "1 {0} {1} {2}\n",
                          "{0} {1} {2} # bead {3}\n", "({0}, {1}, {2})\n", "[{0} {1} {2}]\n"}) {
    expect_both_trefoils(rows_of(right_ring, row) + "\r\n\r\n" + rows_of(left_ring, row));
  }
}

TEST(CurveFiles, NumbersAreReadAsOtherLanguagesWriteThem) {
  const char* row = "{0:.8e} {1:.8e} {2:.8e}\n";
  const std::string text = rows_of(right_ring, row) + "\n" + rows_of(left_ring, row);
  for (const char* exponent : {"D", "d", "Q", "*^"}) expect_both_trefoils(replaced(text, "e", exponent));
  // Fortran leaves out the letter of an exponent of three digits.
  expect_both_trefoils(replaced(replaced(text, "e-0", "-10"), "e\\+00", "-100"));
  expect_both_trefoils(replaced(text, "-", "\xe2\x88\x92"));
  expect_both_trefoils(replaced(replaced(text, " ", ";"), "\\.", ","));
}

TEST(CurveFiles, AHeaderSaysWhichColumnsAreWhich) {
  for (const auto& [header, row] : std::to_array<std::pair<std::string, const char*>>({
           {"x,y,z\n", "{0},{1},{2}\n"},
           {"# x y z\n", "{0} {1} {2}\n"},
           {"y x z\n", "{1} {0} {2}\n"},
           {"# y x z\n", "{1} {0} {2}\n"},
           {",x,y,z\n", "{3},{0},{1},{2}\n"},
           {"\"X (nm)\",\"Y (nm)\",\"Z (nm)\",\"charge\"\n", "{0},{1},{2},0.5\n"},
           {"id type xu yu zu vx vy vz\n", "{3} 1 {0} {1} {2} 0.1 0.2 0.3\n"},
       })) {
    expect_both_trefoils(header + rows_of(right_ring, row) + "\n" + rows_of(left_ring, row));
    expect_both_trefoils(header + rows_of(right_ring, row) + header + rows_of(left_ring, row));
  }
  EXPECT_EQ(knots_in("frame,x,y,z\n" + rows_of(right_ring, "7,{0},{1},{2}\n") + rows_of(left_ring, "8,{0},{1},{2}\n")),
            "7=3_1 8=3_1m ");
}

TEST(CurveFiles, ARepeatedTitleOrTheEndOfAListEndsAPolygon) {
  expect_both_trefoils("# step 9, E = -1.5\n" + rows_of(right_ring) + "# step 10, E = 2.25\n" + rows_of(left_ring));
  EXPECT_EQ(knots_in("step 9\n" + rows_of(right_ring) + "step 10\n" + rows_of(left_ring)), "3_1 3_1m ");
  for (const char* row : {"[{0}, {1}, {2}], ", "[{0}, {1}, {2}],\n"}) {
    const auto listed = [&](const Polygon& ring) { return '[' + replaced(rows_of(ring, row), ",\\s$", "]"); };
    expect_both_trefoils(listed(right_ring) + '\n' + listed(left_ring));
    expect_both_trefoils("array(" + listed(right_ring) + ")\narray(" + listed(left_ring) + ')');
  }
}

TEST(CurveFiles, NoHeaderPassesForAPointAndNoPointForAHeader) {
  const Diagram expected = project(right_ring);
  EXPECT_EQ(parse_diagram(",0,1,2\n" + rows_of(right_ring, "{3},{0},{1},{2}\n")), expected);
  const std::string numbered = "0,1,2\n" + rows_of(right_ring, "{0},{1},{2}\n");
  EXPECT_EQ(parse_diagram(numbered), expected);
  EXPECT_EQ(knots_in(numbered + numbered), "3_1 3_1 ");
  EXPECT_THAT(causes_in(numbered), HasSubstr("taken for pandas' header"));
  EXPECT_EQ(knots_in("y,x,z\nnm,nm,nm\n" + rows_of(right_ring, "{1},{0},{2}\n")), "3_1 ");
  EXPECT_THAT(causes_in("r,theta,phi\n" + rows_of(right_ring, "{0},{1},{2}\n")),
              HasSubstr("the header 'r,theta,phi' does not name x, y and z"));
  EXPECT_EQ(knots_in("***** ***** 1.5\n" + rows_of(right_ring), as_xyz), "!1 ");
  EXPECT_EQ(knots_in("n,x,y,z\n0,#DIV/0!,n/a,?\n" + rows_of(right_ring, "{3},{0},{1},{2}\n")), "!2 ");
  EXPECT_THAT(causes_in(rows_of(right_ring, "{0} {1}\n")), HasSubstr("a curve has a row for each point"));
}

TEST(CurveFiles, NoIndexPassesForACoordinateAndNoTotalForAPoint) {
  for (const char* text : {"id,x,y\n1,0.5,0\n2,1.5,3\n3,0,7.5\n", "id x y\n1 0.5 0\n2 1.5 3\n3 0 7.5\n"}) {
    EXPECT_THAT(causes_in(text), HasSubstr("line 1: the header names x and y, but no z"));
  }
  EXPECT_THAT(causes_in("id,x,y,z\n1,0.5,0,0\n2,1.5,3,1\n3,0,7.5,2\nTotal,2,10.5,3\n"),
              HasSubstr("line 5: the row 'Total' is no point"));
}

TEST(CurveFiles, FramesFollowEachOtherWithAnyComment) {
  for (const std::string head : {"12\nstep 100\n", "12\n\n", "12\n1.5 2.5 3.5\n", "12\n# 7\n", "12\n7\n",
                                 "12\nLattice=\"9 0 0 0 9 0 0 0 9\" Properties=species:S:1:pos:R:3\n"}) {
    const char* row = head.size() > 50 ? "C {0} {1} {2}\n" : "C {0} {1} {2} 0.5\n";
    expect_both_trefoils(head + rows_of(right_ring, "C {0} {1} {2}\n") + head + rows_of(left_ring, row));
  }
  expect_both_trefoils("12\n" + rows_of(right_ring) + "12\n" + rows_of(left_ring));
  EXPECT_THAT(causes_in("13\nc\n" + rows_of(right_ring, "C {0} {1} {2}\n")),
              HasSubstr("announces 13 points, but has 12"));
}

TEST(CurveFiles, WholeNumbersAreACurveOnlyOnRequest) {
  const std::string text =
      rows_of(with_each_coordinate(right_ring, [](double value) { return std::round(99 * value); }));
  EXPECT_EQ(knots_in(text, as_xyz), "3_1 ");
  EXPECT_EQ(knots_in("x y z\n" + text), "3_1 ");
  EXPECT_THAT(causes_in(text), HasSubstr("--from xyz"));
  EXPECT_EQ(sizes_in("4 6 2\n4.0 6.0 2.0\n-4 -6 -2\n"), "3 3 3 ");
}

TEST(CurveFiles, AFractionFarDownMakesACurveUnlessACodeStandsAboveIt) {
  const Polygon whole =
      with_each_coordinate(torus_knot(2, 3, 100), [](double value) { return std::round(999 * value); });
  const std::string rows = rows_of(whole);
  const std::string last = fmt::format("{} {} {}\n", whole[0][0] + 0.5, whole[0][1], whole[0][2]);
  EXPECT_EQ(knots_in(rows + last), "3_1 ");
  EXPECT_THAT(causes_in(rows + "4 6 2\n" + last), HasSubstr("--from xyz"));
}

TEST(CurveFiles, WhatIsPassedOverIsToldOf) {
  const std::string rows = rows_of(right_ring);
  EXPECT_EQ(knots_in("A ring of twelve beads\n" + rows), "3_1 ");
  EXPECT_THAT(causes_in("A ring of twelve beads\n" + rows),
              HasSubstr("line 1: 'A ring of twelve beads' is taken for a title"));
  EXPECT_THAT(causes_in(rows + "# next\n9 9 9\n"), HasSubstr("does not end the polygon"));
  const Polygon smooth = torus_knot(2, 3, 100);
  EXPECT_THAT(causes_in(rows + "\n" + rows_of({smooth.begin(), smooth.end() - 5})),
              HasSubstr("line 14: a curve whose ends lie apart"));
}

TEST(CurveFiles, AFaultHasItsLineAndSparesTheOtherPolygons) {
  const std::string good = rows_of(right_ring) + "\n";
  for (const auto& [rows, cause] : std::to_array<std::pair<const char*, const char*>>({
           {"0.5 0 0\n1 nan 0\n0 1 0\n", "line 15: point 2 has a coordinate that is not finite"},
           {"0.5 0 0\n1 0 0\n0 1e999 0\n", "line 16: point 3 has a coordinate that is not finite"},
           {"0.5 0 0\n1 ******* 0\n0 1 0\n", "line 15: '*******' is not a number"},
           {"0.5 0 0\n1 #N/A 0\n0 1 0\n", "line 15: '#N/A' is not a number"},
           {"0.5 0 0\n1 0\n0 1 0\n", "line 15: the row has 2 cells"},
           {"0.5 0 0\n1 0 0\n", "line 14: the curve has two points"},
           {"0.5 0 0 1\n1 0 0 1\n0 1 0 1\n", "line 14: '0.5' is no index"},
           {"1 0.5 0 0\n3 1 0 0\n2 0 1 0\n", "line 16: in column 1, 2 follows 3"},
           {"0 0 0.5\n1 1 0.5\n1 0 0.5\n0 1 0.5\n", "line 14: the curve touches itself at (0.5, 0.5, 0.5)"},
       })) {
    const std::string text = good + rows + "\n" + good;
    EXPECT_THAT(knots_in(text), testing::MatchesRegex("3_1 !1[4-6] 3_1 ")) << rows;
    EXPECT_THAT(causes_in(text), HasSubstr(cause));
  }
}

TEST(CurveFiles, VectHoldsAKnotOrALink) {
  const std::string knot = "VECT\n1 12 1 # components, vertices, colours\n-12\n1\n" + rows_of(right_ring) + "1 0 0 1\n";
  expect_both_trefoils(knot + "# plCurve\nVECT 1 12 0 -12 0 " + rows_of(left_ring, "{0} {1} {2} "));
  const std::string hopf = "VECT\n2 6 0\n-3 -3\n0 0\n0 0 0  4 -2 0  4 2 0\n2 0 -2  2 0 2  6 0 0\n";
  EXPECT_EQ(homfly(parse_diagram(hopf)), homfly(closed_braid({1, 1})));
  EXPECT_THAT(causes_in(replaced(knot, "\n-12", "\n12")), HasSubstr("the chain is open"));
  EXPECT_THAT(causes_in(replaced(knot, "\n-12", "\n-11")), HasSubstr("line 3: the components have 11 vertices"));
  EXPECT_THAT(causes_in(replaced(knot, "1 0 0 1\n", "")), HasSubstr("ends where a colour should be"));
  EXPECT_THAT(causes_in(knot + "5\n"), HasSubstr("line 18: '5' follows all"));
}

TEST(CurveFiles, ARecordKeepsThePointsAndTheirIds) {
  const Record ring = parse_record("id x y z\n7 0 0 0\n9 1 0 0.5\n12 0 1 0\n");
  EXPECT_EQ(std::get<std::vector<Curve>>(ring.value()),
            std::vector{Curve({{0, 0, 0}, {1, 0, 0.5}, {0, 1, 0}}, Curve::Ends::closed, {7, 9, 12})});
  const Record chain = parse_record("VECT 1 3 0 3 0  0 0 0  1 0 0  0 1 0");
  EXPECT_FALSE(std::get<std::vector<Curve>>(chain.value())[0].is_closed());
  // It is projected only on demand.
  const Record flat = parse_record("0 0 0.5\n1 1 0.5\n1 0 0.5\n0 1 0.5\n");
  EXPECT_THROW(static_cast<void>(flat.diagram()), Error);
  EXPECT_THROW(Curve({{0, 0, 0}, {1, 0, 0}}), Error);
  EXPECT_THROW(Curve(right_ring, Curve::Ends::open, {1, 2}), Error);
}

TEST(CurveFiles, AnEmptyRowAfterTheFirstPointUnderAHeaderEndsNothing) {
  const std::string rows = rows_of(right_ring, "{0},{1},{2}\n");
  EXPECT_EQ(parse_diagram("x,y,z\n" + std::string(rows).insert(rows.find('\n'), "\n,,")), project(right_ring));
  EXPECT_THAT(causes_in("x,y,z\n" + replaced(rows, "\n", "\n\n")), HasSubstr("the curve has two points"));
}

TEST(CurveFiles, AListOfPointsMayBeOneLongLine) {
  const std::string list = '[' + rows_of(torus_knot(2, 3, 20'000), "[{0}, {1}, {2}], ") + ']';
  ASSERT_GT(list.size(), 1U << 20);
  EXPECT_EQ(knots_in(list), "3_1 ");
}

TEST(CurveFiles, AnAnnouncedSizePastTheLimitIsRefusedAtOnce) {
  EXPECT_THROW(parse_diagram("VECT 1 2000001 0 -2000001 0"), LimitError);
  EXPECT_THROW(parse_diagram("20000001\nframe\nC 0.5 0 0\n"), LimitError);
}

TEST(SlowCurveFiles, RowsPastTheLimitAreRefused) {
  std::string rows;
  for (std::size_t row = 0; row <= max_curve_points; ++row) rows += "0 0 .5\n";
  EXPECT_THROW(parse_diagram(rows), LimitError);
}

}  // namespace
}  // namespace knotprob::test
