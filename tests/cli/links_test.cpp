#include <gmock/gmock.h>

#include "knotprob/census/part_file.hpp"
#include "support/with_work.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

TEST(LinkCommands, ACensusHasAColumnOfComponentsAndQuotesCommas) {
  EXPECT_EQ(run_program({"census", "2", "--links", "--format", "csv", "--top", "3"}).out,
            "crossings,link,components,diagrams,probability\n"
            "2,0_1,1,6,0.666666666667\n2,0_1+0_1,2,1,0.111111111111\n2,L2a1{0},2,1,0.111111111111\n");
  EXPECT_THAT(run_program({"census", "6", "--links", "--knot", "borromean", "--format", "csv"}).out,
              HasSubstr("\n6,\"L6a4{0,0}\",3,1,"));
}

TEST(LinkCommands, WithComponentsTheProbabilitiesAreAmongThoseDiagrams) {
  EXPECT_EQ(run_program({"census", "1..2", "--links", "--components", "2", "--knot", "L2a1", "--merge"}).out,
            "1 crossing: 0 diagrams of 2 components, 0 link types; mirror images and reverses are merged\n"
            "2 crossings: 3 diagrams of 2 components, 2 link types; mirror images and reverses are merged\n\n"
            "crossings  link     components  diagrams  probability\n"
            "        1  L2a1{0}           2         0     0.000000\n"
            "        2  L2a1{0}           2         2     0.666667\n");
}

TEST(LinkCommands, TheJsonOfVersionOneStaysTheSame) {
  EXPECT_EQ(run_program({"census", "3", "--links", "--components", "2", "--format", "json"}).out,
            fixture("link-census-v1.json"));
}

TEST(LinkCommands, WhatCannotBeCountedIsRefusedWithItsCause) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> refusals{
      {{"census", "12", "--links"}, "through 11 crossings"},
      {{"census", "4", "--components", "2"}, "--components needs --links"},
      {{"census", "4", "--links", "--components", "0"}, "--components"},
      {{"census", "4", "--knot", "L2a1"}, "a link, not a knot"},
      {{"census", "4", "--links", "--components", "3", "--knot", "L2a1"}, "has 2 components"},
      {{"unknotting", "L2a1", "--through", "3"}, "not a knot"},
  };
  for (const auto& [arguments, cause] : refusals) {
    const Outcome outcome = run_program(arguments);
    EXPECT_NE(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(LinkCommands, NamesAreReadInLinesListsAndColumns) {
  const std::string expected = "L6a4{0,0}\n0_1+L2a1{1}\n";
  for (const char* input : {"L6a4{0,0}\n0_1+L2a1{1}\n", "L6a4 % Borromean rings\r\n0_1 + L2a1m  % two pieces\r\n",
                            "first: L6a4{1,0}\nsecond: 0_1+L2a1{1}\n", R"(["L6a4{0,0}", "0_1+L2a1{1}"])",
                            "n,link,count\n6,\"L6a4{0,0}\",2\n4,0_1+L2a1{1},4\n", "link\nL6a4{0,0}\n0_1+L2a1{1}\n",
                            "n,link\n6,L6a4{0,0}\n4,0_1+L2a1{1}\n"}) {
    const Outcome outcome = run_program({"identify"}, input);
    EXPECT_EQ(outcome.out, expected) << input << outcome.err;
  }
}

TEST(LinkCommands, ANameBeforeACodeIsStillItsLabel) {
  for (const char* between : {" ", ": ", "\t", ","}) {
    const std::string line = std::string("L6a4{0,0}") + between + "[[4,1,3,2],[2,3,1,4]]\n";
    EXPECT_EQ(run_program({"identify", "--label"}, line).out, "L6a4{0,0}\tL2a1{0}\n") << line;
  }
}

TEST(LinkCommands, BesideTheNameOfAKnotThatOfALinkIsALabel) {
  for (const char* input : {"L7a3: 3_1\n", "L7a3\t3_1\n", "id,knot\nL7a3,3_1\n", "L7a3,3_1\n", R"({"L7a3": "3_1"})",
                            R"([{"name": "L7a3", "knot": "3_1"}])"}) {
    EXPECT_EQ(run_program({"identify", "--label"}, input).out, "L7a3\t3_1\n") << input;
  }
}

TEST(LinkCommands, PiecesThatDoNotTouchAreJoinedButForAShadow) {
  const std::string hopf = "s\n3 0 2 1 1 0\n1 2 0 3 0 1\n";
  const std::string trefoil = "s\n0 4 1 3 1 2 2\n2 0 3 5 1 2 2\n4 2 5 1 1 2 2\n";
  const std::vector<std::pair<std::string, std::string>> split{
      {"BR[5,{1,1,4,4,4}]", "0_1+3_1+L2a1{1}\n"},
      {"k\n" + hopf + trefoil + "u 2\nu 5\nu 5\n", "0_1+3_1+L2a1{0}\n"},
      {"k\nu 0\nu 1\n", "0_1+0_1\n"},
  };
  for (const auto& [text, link] : split) {
    EXPECT_EQ(run_program({"identify"}, text).out, link) << text;
    const Outcome converted = run_program({"convert"}, text);
    EXPECT_THAT(converted.err, HasSubstr("crossings are added")) << text;
    EXPECT_EQ(run_program({"identify"}, converted.out).out, link) << text;
    EXPECT_THAT(run_program({"convert", "--shadow"}, text).err, HasSubstr("not connected")) << text;
  }
  EXPECT_THAT(run_program({"identify"}, hopf + hopf + trefoil).err, HasSubstr("in a ring"));
}

TEST(LinkCommands, AnUnnamedFactorHasItsReasonAndItsCode) {
  const Outcome outcome = run_program({"identify", "T(2,12)+3_1", "--format", "csv"});
  EXPECT_THAT(outcome.out, HasSubstr(",3_1+?,outside_table,\"[["));
  EXPECT_THAT(outcome.err,
              HasSubstr("12 crossings and 2 components is not named: it is outside the table, which ends at 11"));
}

TEST(LinkCommands, TalliesAndPicturesTakeLinks) {
  EXPECT_THAT(
      run_program({"identify", "--tally", "--merge", "--format", "csv", "L2a1", "T(2,2)", "3_1m", "T(2,12)"}).out,
      testing::AllOf(HasSubstr("\nL2a1{0},2,0.5,"), HasSubstr("\n3_1,1,0.25,"), HasSubstr("\n?,1,0.25,")));
  EXPECT_THAT(run_program({"draw", "T(2,4)", "--caption-from", "name"}).out, HasSubstr(">L4a1{1}</tspan>"));
}

using LinkParts = WithWork;

TEST_F(LinkParts, ShardsFillTheDirectoryAndARunReusesThem) {
  for (const char* shard : {"0/2", "1/2"}) EXPECT_EQ(run({"census", "7", "--links", "--shard", shard}).out, "");
  const auto saved = parts();
  EXPECT_EQ(saved.size(), 8U);
  overwrite(saved.begin()->first, "damaged");
  EXPECT_THAT(expect_exact({"census", "0..7", "--links"}), HasSubstr("computed again"));
  EXPECT_EQ(parts().rbegin()->second, saved.rbegin()->second);
  EXPECT_EQ(expect_exact({"census", "5"}), "");
}

TEST_F(LinkParts, StoredPartsAreTheOnesThatARunWrites) {
  run({"census", "7", "--links"});
  for (const auto& [path, inode] : parts()) {
    const std::string name = std::filesystem::path(path).filename();
    EXPECT_EQ(contents(path), fixture("link-parts-v2/" + name)) << name;
  }
}

TEST_F(LinkParts, ACountThatNoDiagramHasIsRefused) {
  run({"census", "2", "--links"});
  const std::string path = parts().rbegin()->first;
  internal::census::PartFile part = internal::census::parse_part(contents(path));
  for (const char* text : {"0_1", "0_1:0:1", "0_1:2:1", "0_1:2:2", "0_1:4:0", "0_1:99999999999:1"}) {
    part.lines = {{1, text, 4}};
    overwrite(path, internal::census::format_part(part));
    EXPECT_THAT(run({"census", "2", "--links"}).err, HasSubstr("which no diagram has")) << text;
  }
}

}  // namespace
}  // namespace knotprob::test
