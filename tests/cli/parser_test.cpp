#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "cli/common/suggestion.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

TEST(Parser, CodesInBracketsArriveWhole) {
  EXPECT_EQ(run_program({"identify", "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]", "[]", "[4,6,8,2]"}).out, "3_1\n0_1\n4_1\n");
}

TEST(Parser, NoValueIsTakenForSyntax) {
  for (const std::string text : {"[a,b]", "[[aa]]", "[[]]", "[]", "{}", "%%", "++", "--", "--help", "draw", "a=b"}) {
    const auto shown = testing::HasSubstr('>' + text + "</text>");
    EXPECT_THAT(run_program({"draw", "3_1", "--caption", text}).out, shown);
    EXPECT_THAT(run_program({"draw", "--caption=" + text, "3_1"}).out, shown);
    EXPECT_THAT(run_program({"identify", "--keep-going", "--label", "--", text, "3_1"}).out,
                testing::EndsWith("\n3_1\t3_1\n"));
  }
}

TEST(Parser, AnEmptyValueDoesNotSwallowTheNextWord) {
  EXPECT_THAT(run_program({"sample", "--seed=", "5", "--samples", "1"}).err, testing::HasSubstr("not ''"));
}

TEST(Parser, ACodeMayStartWithAMinusSign) {
  EXPECT_EQ(run_program({"identify", "-<1 +>2 -<3 +>1 -<2 +>3"}).out,
            run_program({"identify"}, "-<1 +>2 -<3 +>1 -<2 +>3").out);
  EXPECT_EQ(run_program({"identify", "-<1 +>2 -<3 +>1 -<2 +>3"}).status, 0);
}

TEST(Parser, ASlipGetsASuggestionBeforeAnyOtherComplaint) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"sensus", "3"}, "census"},
      {{"help", "identfy"}, "identify"},
      {{"--verison"}, "--version"},
      {{"census", "--formt", "csv", "3"}, "--format"},
      {{"census", "3", "-merge"}, "--merge"},
      {{"census", "3", "--conv=snappy"}, "--convention"},
      {{"estimate", "3", "--sampels", "4"}, "--samples"},
      {{"census", "3", "--format", "CSV"}, "csv"},
      {{"invariants", "3_1", "--only", "homflypt"}, "homfly"},
  };
  for (const auto& [arguments, meant] : cases) {
    const Outcome outcome = run_program(arguments);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr("did you mean '" + meant + "'?"));
  }
}

TEST(Suggestion, OffersEachOfTheNearestWordsAndNoFarOne) {
  const std::vector<std::string> words{"diagrams", "draw", "sample", "shadows", "stats"};
  EXPECT_EQ(cli::suggestion("d", words), "; did you mean 'diagrams' or 'draw'?");
  EXPECT_EQ(cli::suggestion("smaple", words), "; did you mean 'sample'?");
  for (const char* far : {"", "--", "frobnicate", "xyz"}) EXPECT_EQ(cli::suggestion(far, words), "");
}

TEST(Parser, HelpWinsOverMistakes) {
  const std::string help = run_program({"census", "--help"}).out;
  EXPECT_THAT(help, testing::HasSubstr("--merge"));
  EXPECT_EQ(run_program({"census", "ten", "--fast", "-h"}).out, help);
  EXPECT_EQ(run_program({"help", "census"}).out, help);
  EXPECT_EQ(run_program({"--help", "census"}).out, help);
}

}  // namespace
}  // namespace knotprob::test
