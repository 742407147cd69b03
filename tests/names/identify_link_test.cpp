#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "knotprob/link_census.hpp"
#include "knotprob/names/identify/screen.hpp"
#include "knotprob/names/link_table.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/polygon.hpp"
#include "support/link_diagrams.hpp"
#include "support/links.hpp"
#include "support/reference.hpp"
#include "support/scramble.hpp"

namespace knotprob {
namespace {

/// Each of LinkInfo's oriented links in its four forms, disguised with up to `extra` more crossings.
void expect_linkinfo_named(int moves, int extra) {
  const std::vector<std::vector<std::string>> rows = test::exported_rows("linkinfo.tsv");
  ASSERT_EQ(rows.size(), 1 + 4188U);
  std::mt19937_64 rng(extra);
  for (const auto& fields : std::span(rows).subspan(1)) {
    SCOPED_TRACE(fields.at(0));
    const Diagram published = parse_diagram(fields.at(1));
    const Diagram ours = table_diagram(parse_link(fields[0]));
    EXPECT_EQ(signature(ours), std::stoi(fields.at(2)));
    EXPECT_EQ(fmt::format("{}", fmt::join(test::linking_numbers(ours), " ")), fields.at(3));
    EXPECT_EQ(homfly(ours), test::read_terms(Variables::v_z, fields.at(4)));
    for (const std::string suffix : {"", "m", "r", "mr"}) {
      Diagram diagram = suffix.starts_with('m') ? mirror(published) : published;
      if (suffix.ends_with('r')) diagram = reverse(diagram);
      const LinkType expected = parse_link(fields[0] + suffix);
      const Diagram disguised = test::scrambled(diagram, moves, diagram.crossings() + extra, rng);
      ASSERT_EQ(name(identify_link(disguised)), name(expected)) << to_text(disguised);
      const Diagram of_name = parse_diagram(name(expected));
      EXPECT_EQ(homfly(of_name), homfly(diagram));
      EXPECT_EQ(signature(of_name), signature(diagram));
      EXPECT_EQ(test::linking_numbers(of_name), test::linking_numbers(diagram));
    }
  }
}

TEST(SlowLinkInfo, EveryOrientedLinkIsNamedInDisguise) { expect_linkinfo_named(150, 15); }
TEST(ExhaustiveLinkInfo, EveryOrientedLinkIsNamedInADeepDisguise) { expect_linkinfo_named(4000, 80); }

TEST(IdentifyLink, ANameHasThePolynomialAndSignatureOfItsDiagram) {
  std::mt19937_64 rng(1);
  int sums = 0;
  for (int trial = 0; trial < 900; ++trial) {
    const Diagram diagram = test::random_link(2 + trial / 90, rng);
    const LinkType type = identify_link(diagram).type();
    EXPECT_EQ(type.components(), std::ssize(components(diagram)));
    EXPECT_EQ(homfly(table_diagram(type)), homfly(diagram)) << to_text(diagram);
    EXPECT_EQ(signature(table_diagram(type)), signature(diagram));
    EXPECT_EQ(identify_link(mirror(reverse(diagram))).type(), reverse(mirror(type)));
    EXPECT_EQ(test::linking_numbers(simplify(diagram)), test::linking_numbers(diagram));
    sums += static_cast<int>(type.pieces().size() > 1 && type.crossings() > 0);
  }
  EXPECT_GT(sums, 10);
}

TEST(SimplifyLink, GivesAMinimalDiagramWhateverWasNamedBefore) {
  std::mt19937_64 rng(1);
  std::vector<std::pair<Diagram, Diagram>> results;
  for (int trial = 0; trial < 60; ++trial) {
    const PrimeLink link(trial % 2 == 0 ? trial : 1424 - trial);
    const Diagram disguised = test::scrambled(table_diagram(LinkType(link)), 200, 25, rng);
    results.emplace_back(disguised, simplify(disguised));
    EXPECT_EQ(results.back().second.crossings(), link.crossings());
    EXPECT_EQ(identify_link(results.back().second).type(), LinkType(link));
  }
  for (const auto& result : results) identify_link(mirror(result.first));
  for (const auto& [disguised, simplified] : results) EXPECT_EQ(simplify(disguised), simplified);
}

TEST(IdentifyLink, ASummandStaysInItsOwnPiece) {
  std::mt19937_64 rng(1);
  for (const char* text : {"3_1+L2a1{0}", "0_1+3_1#L2a1{0}", "3_1+4_1", "0_1+3_1#4_1", "0_1+0_1+0_1+0_1",
                           "L2a1{1}+L6a4{0,0}", "0_1+8_17m#L2a1{1}#L5a1{0}m", "14n_21881#L2a1{0}"}) {
    EXPECT_EQ(name(identify_link(test::scrambled(parse_diagram(text), 500, 60, rng))), text);
  }
}

TEST(IdentifyLink, AFactorPastTheTablesIsAQuestionMark) {
  const LinkIdentification link = identify_link(parse_diagram("T(2,12)#3_1+0_1+T(2,17)"));
  EXPECT_EQ(name(link), "0_1+?+3_1#?");
  EXPECT_FALSE(link.is_named());
  EXPECT_THROW(std::ignore = link.type(), Error);
  EXPECT_TRUE(link.pieces.at(2).unnamed.at(0).outside_table);
  EXPECT_EQ(components(link.pieces[2].unnamed[0].diagram).size(), 2U);
  // Not alternating, so only its Jones polynomial rules out the tables.
  EXPECT_TRUE(identify_link(parse_diagram("T(3,9)")).pieces.at(0).unnamed.at(0).outside_table);
  EXPECT_THROW(identify_link(parse_diagram("L2a1"), -1), Error);
}

TEST(IdentifyLink, OneThatIsPastTheTablesIsNotLeftToMoreEffort) {
  // None is alternating, and the span of each one's Jones polynomial would fit a link of the table.
  for (const char* past : {"T(4,4)", "T(3,6)", "T(4,6)"}) {
    EXPECT_TRUE(identify_link(parse_diagram(past), 0).pieces.at(0).unnamed.at(0).outside_table) << past;
  }
}

TEST(SlowLinkScreen, RulesOutNothingThatTheTablesHold) {
  constexpr std::array others{"", "#3_1m", "+4_1", "#L2a1+0_1", "#8_19#L6n1m"};
  std::mt19937_64 rng(1);
  for (int index = 0; index < internal::names::link_table_size(); ++index) {
    const std::string text =
        name(LinkType({{{PrimeLink(index, 0, index % 2 == 0 ? Form::mirror : Form::plain)}, {}}})) +
        others[rng() % others.size()];
    EXPECT_TRUE(internal::names::link_table_fit(test::reoriented(parse_diagram(text), rng() % 16)) ==
                internal::names::TableFit::whole)
        << text;
  }
}

TEST(IdentifyLink, CurvesAreNamedWithTheirDirections) {
  const Polygon flat{{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}};
  // It comes up through the flat square, which runs counterclockwise.
  Polygon upright{{1, 1, -1}, {1, 1, 1}, {3, 1, 1}, {3, 1, -1}};
  const Polygon far{{9, 0, 0}, {9, 1, 0}, {9, 0, 1}};
  EXPECT_EQ(name(identify_link(project(std::vector{flat, upright}))), "L2a1{1}");
  std::ranges::reverse(upright);
  EXPECT_EQ(name(identify_link(project(std::vector{flat, far, upright}))), "0_1+L2a1{0}");
}

TEST(LinkTallies, AnUndecidedSampleRaisesOnlyTheTypesThatItMayBe) {
  LinkTally tally;
  for (int sample = 0; sample < 9; ++sample) tally.add(identify_link(parse_diagram("L2a1")));
  LinkTally decided = tally;
  const LinkPiece trefoil{{}, parse_knot("3_1")};
  tally.add(LinkIdentification{{{{{parse_diagram("L4a1"), false}}, trefoil}}});
  decided.add(LinkIdentification{{{{{parse_diagram("L4a1"), true}}, trefoil}}});
  EXPECT_EQ(tally.unnamed_share().hits, 1U);
  EXPECT_EQ(tally.share(parse_link("L2a1")).probability, 0.9);
  for (const char* text : {"3_1#L2a1", "3_1+4_1"}) {
    EXPECT_GT(tally.share(parse_link(text)).high, decided.share(parse_link(text)).high) << text;
  }
  for (const char* text : {"L2a1", "3_1", "3_1#L6a4"}) {
    EXPECT_EQ(tally.share(parse_link(text)), decided.share(parse_link(text))) << text;
  }
}

}  // namespace
}  // namespace knotprob
