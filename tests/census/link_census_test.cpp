#include <gmock/gmock.h>

#include "knotprob/census.hpp"
#include "knotprob/link_census.hpp"
#include "support/link_diagrams.hpp"

namespace knotprob {
namespace {

std::map<std::string, Count> counts_by_link(const LinkCensus& census) {
  std::map<std::string, Count> counts;
  for (const auto& [link, diagrams] : census.entries) counts[name(link)] = diagrams;
  return counts;
}

void expect_named_one_by_one(int first, int last) {
  for (const LinkCensus& census : link_census_range(first, last)) {
    std::map<std::string, Count> counts;
    test::for_each_link_diagram(census.crossings, [&](const Diagram& each) { ++counts[name(identify_link(each))]; });
    EXPECT_TRUE(counts == counts_by_link(census)) << census.crossings;
  }
}

/// The choices of directions and signs that a symmetry keeps.
Count fixed_link_diagrams(const std::vector<std::vector<Dart>>& strands, const Isomorphism& symmetry) {
  Count fixed = 1;
  std::vector<bool> crossing_seen(symmetry.image.size() / 4);
  for (Dart start = 0; start < std::ssize(symmetry.image); start += 4) {
    if (!crossing_seen[start / 4]) fixed *= 2;
    for (Dart dart = start; !crossing_seen[dart / 4]; dart = symmetry.image[dart]) crossing_seen[dart / 4] = true;
  }
  // Twice the number of the component, and one more where it enters.
  std::vector<int> ends(symmetry.image.size());
  for (int end = 0; const auto& strand : strands) {
    for (const Dart dart : strand) std::tie(ends[dart], ends[dart ^ 2]) = std::pair(end, end + 1);
    end += 2;
  }
  std::vector<bool> strand_seen(strands.size());
  for (const auto& strand : strands) {
    Dart dart = strand.front();
    if (strand_seen[ends[dart] / 2]) continue;
    for (; !strand_seen[ends[dart] / 2]; dart = symmetry.image[dart]) strand_seen[ends[dart] / 2] = true;
    fixed *= ends[dart] == ends[strand.front()] ? 2 : 0;
  }
  return fixed;
}

void expect_burnsides_totals(const LinkCensus& census) {
  std::map<int, Count> totals;
  const auto add = [&](const Shadow& shadow) {
    const std::vector<std::vector<Dart>> strands = components(shadow);
    const std::vector<Isomorphism> symmetries = automorphisms(shadow);
    Count fixed = Count{1} << (shadow.crossings() + strands.size());
    for (const Isomorphism& symmetry : std::span(symmetries).subspan(1))
      fixed += fixed_link_diagrams(strands, symmetry);
    totals[static_cast<int>(strands.size())] += fixed / std::ssize(symmetries);
  };
  for_each_shadow(census.crossings, add, {.components = ShadowFilter::any_components});
  Count all = 0;
  for (const auto& [count, total] : totals) {
    EXPECT_TRUE(with_components(census, count).diagrams == total) << census.crossings << " " << count;
    all += total;
  }
  EXPECT_TRUE(census.diagrams == all) << census.crossings;
}

/// What holds at every size, and needs no list.
void expect_sound(const LinkCensus& links) {
  SCOPED_TRACE(links.crossings);
  std::vector<LinkCensusEntry> knots;
  for (const auto& [knot, count] : census(links.crossings).entries) knots.push_back({LinkType(knot), count});
  EXPECT_TRUE(with_components(links, 1).entries == knots);
  std::map<std::string, Count> counts = counts_by_link(links);
  for (const auto& [link, diagrams] : links.entries) {
    EXPECT_TRUE(counts.at(name(mirror(link))) == diagrams && counts.at(name(reverse(link))) == diagrams) << name(link);
    EXPECT_LE(link.crossings(), links.crossings);
  }
  for (int index = 0; index < 1425 && PrimeLink(index).crossings() <= links.crossings; ++index) {
    for (int orientation = 0; orientation < 1 << (PrimeLink(index).components() - 1); ++orientation) {
      EXPECT_TRUE(counts.contains(name(LinkType(PrimeLink(index, orientation))))) << index;
    }
  }
}

TEST(LinkCensuses, TwoCirclesThatCrossTwiceHaveThreeDiagrams) {
  const std::map<std::string, Count> expected{{"0_1", 6}, {"0_1+0_1", 1}, {"L2a1{0}", 1}, {"L2a1{1}", 1}};
  EXPECT_TRUE(counts_by_link(link_census(2)) == expected);
  EXPECT_TRUE(link_census(0).count(LinkType()) == 1);
  EXPECT_TRUE(link_census(2).count(parse_link("L4a1")) == 0);
}

TEST(LinkCensuses, EqualNamingEachDiagramThroughFourCrossings) { expect_named_one_by_one(1, 4); }
TEST(SlowLinkCensuses, EqualNamingEachDiagramOfFiveAndSixCrossings) { expect_named_one_by_one(5, 6); }
TEST(ExhaustiveLinkCensuses, EqualNamingEachDiagramOfSevenAndEightCrossings) { expect_named_one_by_one(7, 8); }

TEST(LinkCensuses, AreSoundThroughSixCrossings) {
  for (const LinkCensus& census : link_census_range(1, 6)) {
    expect_sound(census);
    expect_burnsides_totals(census);
  }
}

TEST(SlowLinkCensuses, AreSoundThroughTenCrossingsAndHaveBurnsidesTotalsThroughNine) {
  for (const LinkCensus& census : link_census_range(7, 10)) {
    expect_sound(census);
    if (census.crossings <= 9) expect_burnsides_totals(census);
  }
}

TEST(ExhaustiveLinkCensuses, AreSoundAndHaveBurnsidesTotalsThroughElevenCrossings) {
  for (const LinkCensus& census : link_census_range(10, 11)) {
    expect_sound(census);
    expect_burnsides_totals(census);
  }
}

TEST(LinkCensuses, RowsAreChosenAsForKnots) {
  const LinkCensus census = link_census(3);
  const std::vector<LinkCensusEntry> merged{{parse_link("L2a1"), 8}, {parse_link("L4a1"), 0}};
  EXPECT_TRUE(selected(census, {.links = {parse_link("L4a1m"), parse_link("L2a1{1}")}, .merge = true}) == merged);
  EXPECT_EQ(name(selected(census, {.top = 2}).back().link), "0_1+0_1");
  EXPECT_TRUE(with_components(census, 3).entries.empty());
}

TEST(LinkCensuses, StopWhereTheTableEnds) {
  EXPECT_THROW(link_census(12), LimitError);
  EXPECT_THROW(link_census(-1), Error);
  EXPECT_THROW(link_census_range(4, 3), Error);
}

}  // namespace
}  // namespace knotprob
