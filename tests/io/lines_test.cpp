#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/reading.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

TEST(Labels, MayStandBeforeAnyCode) {
  EXPECT_EQ(knots_in("1 $3\n2: $4\nmy knot = 4 6 2\n5_1 4 6 8 2\nK1 -> bca\n3_1#4_1 $3\npd = $4\n\"a b\" $3\nc: 5_2\n"
                     "braid = [1,-2,1,-2]\nd = PD[X[1,5,2,4],\n X[3,1,4,6], X[5,3,6,2]]\ne dabcabcv-\n"),
            "1=3_1 2=4_1 my knot=3_1 5_1=4_1 K1=3_1 3_1#4_1=3_1 pd=4_1 a b=3_1 c=5_2 braid=4_1 d=3_1 e=3_1 ");
}

TEST(Labels, NeverSwallowWhatWouldChangeTheKnot) {
  for (const char* text : {"mirror $3", "mirror of $3", "-$3", "mirror($3)", "mirror 3_1", "3_1 4_1", "3_1 + 4_1",
                           "$3 $4", "$3 + $4", "Table 2", "Version: 3.1", "9 4 6 2 5 3", "Knot(4,2)", "DT:4 4 6 2",
                           "X1425 X3,10,4,11 X9,4,6,2", "8 1O 4 6 2", "3_1\t#\t-3_1", "[4,6,,2]", "BR[3,{,-2,1,-2}]"}) {
    EXPECT_EQ(knots_in(text), "!1 ") << text;
  }
}

TEST(Lines, AFlattenedPdCodeIsReadOnRequest) {
  const std::string rows = "1 5 2 4 3 1 4 6 5 3 6 2\n1.0,4.0,2.0,5.0,3.0,6.0,4.0,1.0,5.0,2.0,6.0,3.0\n";
  EXPECT_EQ(knots_in(rows, {.notation = Notation::pd}), "3_1 3_1m ");
  EXPECT_THAT(causes_in(rows), HasSubstr("add --from pd"));
  EXPECT_THAT(causes_in("1 5 2 4 3 1 4 6 5 3 6", {.notation = Notation::pd}), HasSubstr("a row of 11 labels"));
}

TEST(Comments, WhatMayBeASummandIsNoComment) {
  EXPECT_EQ(knots_in("7_1 # mirror(7_1)\n3_1 # T(2,5) # a sum\nm(3_1 # 5_2)\n3_1 # figure-eight\ntrefoil # trefoil"),
            "7_1#7_1m 3_1#5_1 3_1m#5_2m 3_1#4_1 3_1#3_1 ");
  EXPECT_EQ(knots_in("3_1 # mirror(trefoil)"), "3_1#3_1m ");
  EXPECT_THAT(causes_in("3_1 # -3_1"), HasSubstr("\"-3_1\": authors use a minus sign"));
  for (const char* text :
       {"$3 # $4", "$3#$4", "3_1 # $4", "$3 # 4_1", "\"$3\" # 4 6 2", "3_1 # !3_1", "3_1 # v3209", "3_1 # trefoil",
        "3_1 # mirror trefoil", "3_1 #", "3_1 # ?", "3_1 # m004", "[3_1 # bar(3_1)\n]"}) {
    EXPECT_THAT(knots_in(text), testing::MatchesRegex("![01] ")) << text;
    EXPECT_THAT(causes_in(text), HasSubstr("may be a comment or a further summand")) << text;
  }
  EXPECT_EQ(knots_in("3_1 % trefoil\n$3 % $4\n3_1 # my first knot\n# 4_1"), "3_1 3_1 3_1 ");
  EXPECT_EQ(knots_in("#N/A\n3_1"), "!1 3_1 ");
  EXPECT_EQ(knots_in("[1,1,1] # [1,-2,1,-2]\n1 1 1 # -1 -1 -1\n1 1 1 # 125", {.notation = Notation::braid}),
            "!1 !2 3_1 ");
}

TEST(Comments, ProseIsPassedOver) {
  const std::string text =
      "% a\n# $4\n$3 # 3_1, from a table\n(* b *)\n4_1 # the figure-eight knot\n5_1 % 4_1\n5_2 (* c *)";
  EXPECT_EQ(knots_in(text), "3_1 4_1 5_1 5_2 ");
  EXPECT_EQ(causes_in(text), "");
}

TEST(Wrappers, CallsAndDecimalPointsAreTakenOff) {
  for (const char* text : {"Link($3)", "snappy.Link($3)", "Knot($3)", "Link.fromPD($3)", "Link('DT:[(4,6,2)],[0,0,1]')",
                           "np.array([[1., 5., 2., 4.],\n [3., 1., 4., 6.],\n [5., 3., 6., 2.]],\n dtype=float32)",
                           "[array([1, 5, 2, 4]), array([3, 1, 4, 6]), array([5, 3, 6, 2])]",
                           "[(np.int64(1), np.int64(5), 2, 4), (3, 1, 4, 6), (5, 3, 6, 2)]",
                           R"([["1","5","2","4"],["3","1","4","6"],["5","3","6","2"]])"}) {
    EXPECT_EQ(knots_in(text), "3_1 ") << text;
  }
  EXPECT_EQ(knots_in("1.0e+01 5.000e+01 20.0 40.\n3.0e1 10. 40. 60.\n50. 30. 60. 200.0e-1"), "3_1 ");
  EXPECT_EQ(knots_in("Link($3\n"), "!1 ");
  EXPECT_EQ(knots_in("[[1.5,5,2,4],[3,1.5,4,6],[5,3,6,2]]\n"), "!1 ");
}

TEST(Lines, ANameMeansWhatItDoesInItsOwnProgram) {
  const std::string names = "Knot[3, 1]\nLink('3_1')\nspherogram.Link(\"3_1\")\nKnotInfo.K3_1\nK3a1";
  EXPECT_EQ(knots_in(names), "3_1m 3_1m 3_1m 3_1 3_1 ");
  EXPECT_EQ(causes_in(names), "");
  for (const Convention convention : {Convention::knotinfo, Convention::knotatlas, Convention::snappy}) {
    EXPECT_EQ(knots_in(names, {.convention = convention, .convention_is_chosen = true}), knots_in(names));
  }
}

TEST(Lines, NoPartOfACodeIsTakenForALabelOrAnotherColumn) {
  EXPECT_EQ(links_in("3_1\n+++ ( ^0 _1 ^2 _0 ^1 _2 ) ( )\n4 6 2 ( )\ncircle []"), "3_1 !2 !3 0_1 ");
  for (const std::string divider : {" ", "\t", ",", ";", "|"}) {
    EXPECT_EQ(knots_in("1 -2 3 -1 2 -3" + divider + "---"), "3_1m ") << divider;
  }
}

TEST(Lines, ANameThatTwoProgramsUseNeedsAConvention) {
  EXPECT_EQ(knots_in("K4_1\n3_1"), "!1 3_1 ");
  EXPECT_THAT(causes_in("K4_1"), testing::AllOf(HasSubstr("SnapPy means"), HasSubstr("--convention")));
  EXPECT_EQ(knots_in("K4_1\nK5_2", {.convention_is_chosen = true}), "4_1 5_2 ");
  EXPECT_EQ(knots_in("K4_1", {.convention = Convention::snappy, .convention_is_chosen = true}), "!1 ");
}

TEST(Lines, ANameOfTheTablesIsReadAsAType) {
  EXPECT_EQ(std::get<LinkType>(parse_record("a = 3_1#4_1").value()), parse_link("3_1#4_1"));
  EXPECT_EQ(std::get<LinkType>(parse_record("L4a1{1}").value()), parse_link("L4a1{1}"));
  EXPECT_EQ(std::get<Diagram>(parse_record("T(5,6)").value()).crossings(), 24);
}

TEST(Warnings, TheFirstTenAreGivenAndThenTheirTotal) {
  std::string text;
  for (int line = 0; line < 600; ++line) text += "BR[3,{1}]\n";
  const std::string messages = read_text(text, {}, [](const Record& record) {
                                 record.warn_of_added_crossings();
                                 return std::string();
                               }).messages;
  EXPECT_EQ(std::ranges::count(messages, '\n'), 11);
  EXPECT_THAT(messages, testing::EndsWith("600 warnings in all; the first 10 are shown\n"));
}

TEST(Warnings, ParseDiagramGivesThemToo) {
  std::string heard;
  parse_diagram("3_1#L5a1", {.on_warning = [&](std::string_view message) { heard += message; }});
  EXPECT_EQ("text: " + heard + '\n', causes_in("3_1#L5a1"));
}

}  // namespace
}  // namespace knotprob::test
