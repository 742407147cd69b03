#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"
#include "support/reference.hpp"

namespace knotprob::test {
namespace {

const std::string trefoil_and_large_knot = "BR[3,{1,1,1,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2}]";

TEST(IdentifyCommand, NamesInTheConventionAskedFor) {
  const std::string left_trefoil = "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]";
  EXPECT_EQ(run_program({"identify", left_trefoil, "PD[]"}).out, "3_1m\n0_1\n");
  EXPECT_EQ(run_program({"identify", "--convention", "knotatlas"}, left_trefoil).out, "3_1\n");
}

TEST(IdentifyCommand, SaysWhyASummandIsNotNamed) {
  const Outcome outcome = run_program({"identify"}, "4_1\n" + trefoil_and_large_knot);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "4_1\n3_1#?\n");
  EXPECT_THAT(outcome.err, testing::ContainsRegex("line 2: .*17 crossings .*outside the table"));
}

TEST(IdentifyCommand, JsonOnlyAddsMembersToVersionOne) {
  const Outcome outcome =
      run_program({"identify", "--format", "json", "--keep-going"}, "8_17r\n8_22\n" + trefoil_and_large_knot);
  EXPECT_EQ(outcome.status, 1);
  auto stored = nlohmann::ordered_json::parse(fixture("identify-v1.json"));
  auto& unnamed = stored.at("rows").back();
  for (const char* key : {"closure", "commonest", "share", "unknot_share", "gaps"}) unnamed[key] = nullptr;
  unnamed["unnamed_crossings"] = 17;
  EXPECT_EQ(nlohmann::ordered_json::parse(outcome.out), stored);
}

TEST(IdentifyCommand, RefusesAShadow) {
  const Outcome outcome = run_program({"identify", "s1:3:478ba9"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::HasSubstr("a shadow, not a diagram"));
}

TEST(IdentifyCommand, KeepsInputOrderOnAnyNumberOfThreads) {
  const std::string codes = run_program({"diagrams", "5"}).out;
  const std::string names = run_program({"identify", "--threads", "1"}, codes).out;
  EXPECT_EQ(std::ranges::count(names, '\n'), 2936);
  EXPECT_TRUE(run_program({"identify", "--threads", "2"}, codes).out == names);
}

TEST(IdentifyCommand, NamesEveryPublishedForm) {
  SKIP_WITHOUT_REFERENCE();
  for (const auto& row : reference_rows("inputs/forms.tsv")) {
    const Outcome outcome = run_program({"identify", "--convention", "knotatlas"}, row[1]);
    EXPECT_THAT(outcome.out, testing::MatchesRegex("(" + row[0] + ")\n")) << row[1] << outcome.err;
  }
}

TEST(IdentifyCommand, NamesTheCauseOfEveryPublishedRefusal) {
  SKIP_WITHOUT_REFERENCE();
  for (const auto& row : reference_rows("inputs/refusals.tsv")) {
    const Outcome outcome = row[0].ends_with("not a knot") ? run_program({"unknotting", "--through", "3", row[1]})
                            : row[0] == "not connected"    ? run_program({"convert", "--shadow"}, row[1])
                                                           : run_program({"identify"}, row[1]);
    EXPECT_EQ(outcome.status, 1) << row[1];
    EXPECT_THAT(outcome.err, testing::HasSubstr(row[0]));
  }
}

TEST(SlowIdentifyCommand, GivesTheKnotAtlasDiagramsTheirNames) {
  SKIP_WITHOUT_REFERENCE();
  std::string codes;
  const auto rows = reference_rows("knot-atlas.tsv");
  for (const auto& row : rows) codes += row[1] + "\n";
  std::istringstream names(run_program({"identify", "--convention", "knotatlas"}, codes).out);
  for (const auto& row : rows) {
    std::string name;
    std::getline(names, name);
    EXPECT_EQ(name, row[0]);
  }
}

TEST(ConvertCommand, SimplifiesToTheTablesDiagram) {
  EXPECT_EQ(run_program({"convert", "--simplify", "BR[3,{1,2,1,2}]", "[[1,1,2,2]]"}).out,
            run_program({"convert", "3_1"}).out + "[]\n");
  EXPECT_EQ(run_program({"convert", "--effort", "3", "3_1"}).status, 2);
}

}  // namespace
}  // namespace knotprob::test
