#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/notation.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

Diagram left_trefoil() { return from_pd("[[1,4,2,5],[3,6,4,1],[5,2,6,3]]"); }

std::string refusal_of(std::string_view text, const ParseOptions& options = {}) {
  try {
    parse_shadow(text, options);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

std::string with_replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST(Parse, EverySpellingOfAPdCodeGivesOneDiagram) {
  for (const char* text : {
           "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]",
           "PD[X[1, 4, 2, 5], X[3, 6, 4, 1], X[5, 2, 6, 3]]",
           " [(0, 3, 1, 4), (2, 5, 3, 0), (4, 1, 5, 2),]",
           "{{1,4,2,5},{3,6,4,1},{5,2,6,3}}",
           "[[1;4;2;5];[3;6;4;1];[5;2;6;3]]",
           "[[1 4 2 5] [3 6 4 1] [5 2 6 3]]",
           "[[7,40,2,999999999999999999],[30,6,40,7],[999999999999999999,2,6,30]]",
           "X[1,4,2,5] X[3,6,4,1] X[5,2,6,3]",
           "X[1,4,2,5]\nX[3,6,4,1]\nX[5,2,6,3]\n",
           "X[1,4,2,5], X[3,6,4,1],\nX[5,2,6,3]",
           "(1,4,2,5), (3,6,4,1), (5,2,6,3)",
           "X1425 X3641 X5263",
           "X1425,X3641,\nX5263",
           "X_{1,4,2,5} X_{3641} X<sub>5,2,6,3</sub>",
           "X\u2081\u2084\u2082\u2085 X3,16,4,1 X5,2,16,3",
           "\xef\xbb\xbf# left\r\n\r\n[\r\n [1,4,2,5], # one [\r\n\r\n# two\r\n [3,6,\r\n4,1],[5,2,6,3]\r\n]\r\n",
       }) {
    EXPECT_TRUE(parse_diagram(text) == left_trefoil()) << text;
  }
  EXPECT_TRUE(parse_diagram("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]", {.clockwise = true}) == left_trefoil());
  EXPECT_TRUE(parse_diagram("[[-1,2,0,3],[1,4,2,-1],[3,0,4,1]]", {.notation = Notation::pd}) == left_trefoil());
  for (const char* text : {"[]", "PD[]", "{ }", "0_1", "d1:0:"}) EXPECT_TRUE(parse_diagram(text) == Diagram()) << text;
}

TEST(Parse, AComponentThatNeverPassesUnderRunsAsItsLabelsRise) {
  // One circle lies on top of another, and crosses it four times.
  const Diagram one_way = parse_diagram("[[1,5,2,8],[2,5,3,6],[3,7,4,6],[4,7,1,8]]");
  EXPECT_EQ(one_way.sign(0), Sign::positive);
  const Diagram other_way = parse_diagram("[[1,8,2,5],[2,8,3,7],[3,6,4,7],[4,6,1,5]]");
  EXPECT_EQ(other_way.sign(0), Sign::negative);
}

TEST(Parse, ReadsThePapersSignedCodes) {
  for (const char* text :
       {"((+4,-2,-5,+1),(+2,-6,-3,+5),(+6,-4,-1,+3))", "{[+1,-5,-2,+4],[+2,+5,-3,-6],[-1,-4,+6,+3]}"}) {
    EXPECT_EQ(parse_shadow(text).crossings(), 3) << text;
    EXPECT_THROW(parse_diagram(text), Error);
  }
  // Without its plus signs, this is also the Gauss code of a link.
  const char* bare = "[[4,-2,-5,1],[2,-6,-3,5],[6,-4,-1,3]]";
  EXPECT_THROW(parse_shadow(bare), Error);
  EXPECT_EQ(parse_shadow(bare, {.notation = Notation::signed_pd}).crossings(), 3);
  EXPECT_EQ(parse_shadow(bare, {.notation = Notation::gauss}).crossings(), 6);
  EXPECT_TRUE(isomorphic(parse_shadow("((+4,-2,-5,+1),(+2,-6,-3,+5),(+6,-4,-1,+3))"), left_trefoil().shadow()));
}

TEST(Parse, ANameStandsForTheTablesDiagramAndMayHaveAComment) {
  const Diagram sum = table_diagram(parse_knot("3_1#4_1"));
  for (const char* text : {"3_1#4_1", "3_1 # 4_1", "Knot[4, 1]#Knot[3, 1]m", "3_1#4_1 # a sum", "3_1 # K4a1 # a sum"}) {
    EXPECT_TRUE(parse_diagram(text) == sum) << text;
  }
  EXPECT_TRUE(parse_diagram("3_1", {.convention = Convention::knotatlas}).sign(0) == Sign::negative);
}

TEST(Parse, ReadsPlCurvesOptionalFields) {
  const std::string file = to_text(left_trefoil(), Notation::pdstor);
  EXPECT_TRUE(isomorphic(parse_diagram(with_replaced(file, "5 \nnf", "5 tag A\nnf")), left_trefoil()));
  EXPECT_TRUE(isomorphic(parse_diagram("pd\n" + file.substr(file.find("nv 3"))), left_trefoil()));
}

TEST(Parse, NotPlanarSaysWhereAndWhy) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"[[1,4,2,5],[3,1,4,6],[5,2,6,3]]", "crossing 2, [3,1,4,6], may be listed clockwise"},
      {"[[4,2,5,1],[8,6,1,5],[6,3,7,4],[7,2,3,8]]", "labels 7 and 2 may be swapped in crossing 4"},
      {"[[4,2,5,1],[8,6,1,7],[6,3,5,4],[2,7,3,8]]", "label 7 in crossing 2, [8,6,1,7], and label 5 in crossing 3"},
      {"s1:1:23", "the fault shows first at crossing 1"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(refusal_of(text), HasSubstr(cause)) << text;
  EXPECT_THAT(refusal_of(cases[0].first, {.clockwise = true}), HasSubstr("[3,1,4,6], may be listed counterclockwise"));
  std::vector<int> labels = integers_in(to_text(parse_diagram("T(7,500)")));
  const auto refusal_with_turned = [&](std::size_t crossing) {
    std::swap(labels[4 * crossing + 1], labels[4 * crossing + 3]);
    std::string text;
    for (std::size_t i = 0; i < labels.size(); ++i) text += std::to_string(labels[i]) + (i % 4 == 3 ? '\n' : ' ');
    return refusal_of(text);
  };
  EXPECT_THAT(refusal_with_turned(2000), testing::ContainsRegex("crossing 2001, .* may be listed clockwise"));
  EXPECT_THAT(refusal_with_turned(1000),
              testing::ContainsRegex("genus 2.: the fault shows first at crossing 10[0-9][0-9], "));
}

TEST(Parse, ASlipInOneCrossingIsBlamedOnThatCrossing) {
  int blamed = 0;
  for (const char* knot :
       {"3_1", "4_1", "6_2", "8_19", "9_42", "10_161", "12n_242", "3_1#5_2m", "L6a4", "L7n1", "L8a14"}) {
    const std::vector<int> labels = integers_in(to_text(parse_diagram(knot)));
    for (std::size_t first = 0; first < labels.size(); first += 4) {
      for (std::array order{0, 1, 2, 3}; std::ranges::next_permutation(order).found;) {
        std::string text;
        for (std::size_t i = 0; i < labels.size(); ++i) {
          text += std::to_string(labels[i / 4 * 4 == first ? first + order[i % 4] : i]) + (i % 4 == 3 ? '\n' : ' ');
        }
        const std::string cause = refusal_of(text, {.notation = Notation::table});
        if (cause == "accepted") continue;
        EXPECT_THAT(cause, HasSubstr("crossing " + std::to_string(first / 4 + 1) + ',')) << text;
        ++blamed;
      }
    }
  }
  EXPECT_GT(blamed, 1500);
}

TEST(Parse, ARefusalNamesTheCause) {
  const std::string pdstor = to_text(left_trefoil(), Notation::pdstor);
  const std::string edge_code = to_text(left_trefoil().shadow(), Notation::edge_code);
  const std::vector<std::pair<std::string, std::string>> cases{
      {"[[1,3,2,4],[2,4,3,1]]", "not planar (genus 1)"},
      {"[[1,4,2,5],[3,4,4,1],[5,2,6,3]]", "label 4 occurs three times and label 6 once"},
      {"[[1,4,2,5],[3,6,4],[5,2,6,3]]", "a crossing has three labels"},
      {"PD[X[1, 4, 2, 5], X[3, 6, 4, 1], X[5, 2", "the code is cut short"},
      {"[[1,4,2,5],[3,6,4,1],[5,2,6,3],[7,8,8,7]]", "not connected"},
      {"[[2,5,1,4],[3,6,4,1],[5,2,6,3]]", "inconsistent directions"},
      {"[[1,1,2,2.5]]", "at '2.5]]'"},
      {"[[1,1,2,2)]", "expected ']'"},
      {"[[1,1,2,2]] [[1,1,2,2]]", "follows the code"},
      {"[[1,1,2,2]]\n[[1,1,2,2]]", "more than one code"},
      {"[[1,1,2,1000000000000000000]]", "more than 18 digits"},
      {"[1,1,2,2]", "not a list of crossings"},
      {"# nothing", "no code"},
      {"hello\x1b", "'hello\\x1b' is not a knot's name"},
      {"8_22", "no such knot: there are 21 with 8 crossings"},
      {"3_1 # 4_", "not a knot's name"},
      {"[[+1,+1,-2,-2]]", "label +1 occurs twice"},
      {"[[+1,-1,+2,-2]]", "signs must differ"},
      {"s2:1:13", "version 2"},
      {"s1:2000000000:13", "cut short"},
      {"s1:1:11", "damaged"},
      {"s1:1:23", "not planar"},
      {"s1:1:130", "follows the code"},
      {with_replaced(pdstor, "nelts 1/1", "nelts 2/2"), "announces 2 entries, but there are 1"},
      {with_replaced(pdstor, "2 -\n", "2\n"), "only 2 of the 3 crossings have a sign"},
      {with_replaced(pdstor, "0 3 5 2", "0 3 2 5"), "the crossings do not have it there"},
      {pdstor.substr(0, pdstor.size() - 8), "cut short"},
      {edge_code.substr(0, edge_code.size() - 1), "cut short"},
      {std::string(">>edge_code<<\3\0\377\0", 17), "vertex 1 has degree 1"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(refusal_of(text), HasSubstr(cause)) << text;
}

}  // namespace
}  // namespace knotprob::test
