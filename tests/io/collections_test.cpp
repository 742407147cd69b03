#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/reading.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

TEST(Collections, AListGivesEachOfItsCodes) {
  for (const char* text : {
           "[$3,$4]",
           "[\r\n$3,\r\n\r\n$4\r\n]\r\n",
           "# mine\nknots = [\n  $3,  # one\n  # $3,\n  $4,\n];\n",
           "($3, $4)",
           "[[$3],[$4]]",
           "['$3', \"$4\"]",
           "[3_1, K4a1]",
           "{PD[X[1, 5, 2, 4], X[3,1,4,6], X[5,3,6,2]], (* two *)\n PD[X[4,2,5,1],X[8,6,1,5],\nX[6,3,7,4],X[2,7,3,8]]}",
           "{PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]], \\\nPD[X[4,2,5,1],X[8,6,1,5], \\\r\nX[6,3,7,4],X[2,7,3,8]]}",
           "[Link($3), array($4, dtype=int32)]",
           "array([$3,\n\n       $4], shape=(2, 4), dtype=object)",
           "[[[1 5 2 4]\n  [3 1 4 6]\n  [5 3 6 2]]\n\n [[4. 2. 5. 1.] [8. 6. 1. 5.] [6. 3. 7. 4.] [2. 7. 3. 8.]]]",
           R"({"version": 1, "knots": [$3, $4]})",
           R"({"pd": $3} {"pd": $4})",
       }) {
    EXPECT_EQ(knots_in(text), "3_1 4_1 ") << text;
    EXPECT_EQ(causes_in(text), "") << text;
  }
}

TEST(Collections, KeysAndRowsGiveLabels) {
  for (const char* text : {
           R"({"a": $3, "b": $4})",
           "{'a': $3,\n 'b': '4_1'}",
           R"(<|"a" -> $3, b -> $4|>)",
           "{a -> $3, b -> $4}",
           R"([("a", $3), ("b", $4)])",
           "[\"a\", $3]\n[\"b\", $4]",
           R"({"name":"a","pd":$3,"tags":[]}

              {"PD Code":"$4","Name":"\u0062","signs":[1,1,-1,-1]})",
           R"([{"id": "a", "knot": "5_1", "crossings": 3, "foo": $3}, {"id": "b", "foo": $4}])",
           R"({"a": {"pd": $3, "volume": 0}, "b": {"pd": $4, "volume": 2.03}})",
           R"({"name": {"a": "5_1", "b": "5_2"}, "pd": {"a": $3, "b": $4}})",
           R"({"columns": ["name", "pd"], "index": [0, 1], "data": [["a", $3, 0.0], ["b", $4, 2.03]]})",
       }) {
    EXPECT_EQ(knots_in(text), "a=3_1 b=4_1 ") << text;
    EXPECT_EQ(causes_in(text), "") << text;
  }
}

TEST(Collections, ANameBesideACodeIsNoRecordOfItsOwn) {
  for (const char* text : {
           R"([{"x": $3, "y": "5_1"}, {"x": $4, "y": "5_2"}])",
           "{\"y\": \"5_1\", \"x\": $3}\n{\"y\": \"5_2\", \"x\": $4}\n",
           R"({"x": [$3, $4], "y": ["5_1", "5_2"]})",
       }) {
    EXPECT_EQ(knots_in(text), "3_1 4_1 ") << text;
    EXPECT_THAT(causes_in(text), HasSubstr("only the member 'x' is read")) << text;
  }
  for (const char* text : {R"([{"pd": $3}, {"name": "4_1"}])", R"([{"name": "4_1"}, {"name": "3_1", "pd": $3}])"}) {
    EXPECT_THAT(causes_in(text), HasSubstr("others only a name")) << text;
  }
}

TEST(Collections, ListsOfNumbersAreOneCodeOrSeveral) {
  EXPECT_EQ(sizes_in("[[4,6,2],[4,6,8,2]]"), "3 4 ");
  EXPECT_EQ(sizes_in("{PD[Loop[1]], PD[X[1,1,2,2]], PD[Loop[3], X[1,1,2,2]]}"), "0 1 3 ");
  EXPECT_EQ(sizes_in("[[4,6,8,2],[4,6,8,2],[4,6,2]]"), "4 4 3 ");
  EXPECT_EQ(sizes_in("[[1,-2,3,-1,2,-3],[1,-1]]"), "3 1 ");
  EXPECT_EQ(sizes_in("[[1,1,1],[1,-2,1,-2]]", {.notation = Notation::braid}), "3 4 ");
  EXPECT_EQ(sizes_in(R"({"braid": [1,-2,3,-1,2,-3,1]})"), "7 ");
  EXPECT_EQ(sizes_in("[[6,8],[2,10,4]]\n[[[1,-2],[-1,2]],[1,1]]\n([(4,6,2)],[0,0,1])\n[[],[]]\n[[],[[1,1,2,2]]]"),
            "5 2 3 0 0 1 ");
  EXPECT_EQ(links_in("[[[1,-1],[2,-2]],[1,-1]]\n{{1,-1},{2,-2}}"), "0_1+0_1 0_1+0_1 ");
  EXPECT_EQ(links_in("[[],[1,-2],[],[2,-1]]\nGaussCode[{1,-1},{}]"), "0_1+0_1+L2a1{1} 0_1+0_1 ");
  EXPECT_EQ(links_in("[[],[1,-1],[1,-1]]"), "0_1 0_1 0_1 ");
  for (const char* text : {"[[1,-1],[]]", "{{},{1,-1}}"}) {
    EXPECT_THAT(causes_in(text), HasSubstr("a link's circles or the codes of unknots")) << text;
  }
  EXPECT_THAT(causes_in("[(4,6,2),(10,12,8)]"), HasSubstr("3_1+3_1, 3_1+3_1m or 3_1m+3_1m"));
  const std::string both = "[(2,4,6,8),(8,6,4,2)]";
  EXPECT_THAT(causes_in(both), HasSubstr("--from pd or --from dt"));
  EXPECT_EQ(sizes_in(both, {.notation = Notation::pd}), "2 ");
  EXPECT_EQ(sizes_in(both, {.notation = Notation::dt}), "4 4 ");
}

TEST(Collections, NoMemberIsLostInSilence) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"[$3,null,$4]", "item 2: 'null' is not"},
      {R"(["3_1","junk"])", "item 2: 'junk' is not"},
      {"[[[null,5,2,4],[3,1,4,6],[5,3,6,2]],$4]", "item 1: expected a whole number"},
      {R"({"a": [[NaN,5,2,4]], "b": $4})", "item 1: expected a whole number"},
      {"[$3,$4", "a bracket is left open"},
      {"[$3,$4}", "should end with ']'"},
      {R"(["3_1, "4_1"])", "is not a knot's name"},
      {R"({"a": $3, $4})", "has no key"},
      {R"({"pd": $3, "dt": [4,6,2]})", "several members hold codes: 'pd', 'dt'"},
      {R"({"name": "a", "volume": 2.03})", "no member holds a code"},
      {R"({"a": $3, "b": "junk"})", "only the member 'a' is read"},
      {R"x({"name": "5_2", "native": "a=X(b3 c0 c3 b0)"})x", "'native' may hold codes"},
      {R"(["3_1", $4])", "taken for the label"},
      {R"({"knots": []})", "may be the unknot's PD code or hold no codes"},
      {R"({"convention": "knotatlas", "rows": [{"knot": "3_1"}]})", "in the convention 'knotatlas'"},
      {"array([[1, 5, 2, 4],\n ...,\n [5, 3, 6, 2]], shape=(2000, 4))", "left out in printing"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(causes_in(text), HasSubstr(cause)) << text;
  EXPECT_EQ(knots_in(R"({"pd": $3, "dt": [4,6,8,2]})", {.column = "DT"}), "4_1 ");
  EXPECT_THAT(causes_in(R"({"pd": $3})", {.column = "dt"}), HasSubstr("there is no member 'dt'"));
}

TEST(Collections, AFaultyLineOfJsonTakesNoOtherWithIt) {
  EXPECT_EQ(knots_in("{\"pd\":[[1,5\n{\"pd\":$3}\n{\"pd\":[[1,5)]}\n{\"name\":\"x\"}\n{\"pd\":$4}"),
            "!1 3_1 !3 !4 4_1 ");
}

TEST(Collections, CodesAreFoundAfterALongColumnOfNames) {
  std::string names = R"({"name": [)";
  while (names.size() < (1 << 20) + 100) names += R"("3_1",                                                       )";
  EXPECT_EQ(knots_in(names + R"(], "pd": [$4]})"), "4_1 ");
  EXPECT_THAT(causes_in(names + "]}"), HasSubstr("give their key with --column"));
  EXPECT_THAT(causes_in(names + R"(], "pd": [$4], "dt": [[4,6,2]]})"), HasSubstr("'dt' holds codes too"));
}

TEST(Collections, NestingHasALimit) {
  const auto nested = [](std::size_t depth) { return std::string(depth, '[') + "\"3_1\"" + std::string(depth, ']'); };
  EXPECT_EQ(knots_in(nested(60)), "3_1 ");
  EXPECT_THROW(parse_diagram(nested(100'000)), LimitError);
}

}  // namespace
}  // namespace knotprob::test
