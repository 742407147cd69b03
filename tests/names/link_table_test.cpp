#include <gmock/gmock.h>

#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/names/link_namer.hpp"
#include "knotprob/names/link_search.hpp"
#include "knotprob/notation.hpp"
#include "support/link_diagrams.hpp"
#include "support/links.hpp"

namespace knotprob::internal {
namespace {

/// Twice the linking number of each pair of colours.
std::map<std::pair<int, int>, int> linking_by_colour(const moves::Factor& factor) {
  std::map<std::pair<int, int>, int> twice;
  for (int crossing = 0; crossing < factor.diagram.crossings(); ++crossing) {
    const auto [low, high] = std::minmax(factor.colours[2 * crossing], factor.colours[2 * crossing + 1]);
    if (low != high) twice[{low, high}] += static_cast<int>(factor.diagram.sign(crossing));
  }
  std::erase_if(twice, [](const auto& entry) { return entry.second == 0; });
  return twice;
}

void expect_symmetries_found(int index) {
  if (PrimeLink(index).index() != index) return;
  const moves::Factor factor = names::link_table_factor(index);
  const int components = PrimeLink(index).components();
  names::LinkSearch search(factor);
  std::size_t tried = 0;
  std::string found = names::first_spellings({}, components);
  for (; found != names::stored_first_spellings(index) && search.walks() < 4000; search.step()) {
    if (std::exchange(tried, search.symmetries().size()) == search.symmetries().size()) continue;
    found = names::first_spellings(search.symmetries(), components);
  }
  EXPECT_EQ(found, names::stored_first_spellings(index)) << names::link_table_name(index);
  for (const names::Placement& symmetry : search.symmetries()) {
    EXPECT_EQ(linking_by_colour(placed(factor, symmetry)), linking_by_colour(factor)) << names::link_table_name(index);
  }
}

TEST(LinkTable, HasThePublishedNumbersOfLinksAndOneMore) {
  std::vector<int> sizes;
  for (int n = 2; n <= 11; ++n) sizes.push_back(names::first_link_index(n + 1) - names::first_link_index(n));
  EXPECT_THAT(sizes, testing::ElementsAre(1, 0, 1, 1, 6, 9, 29, 83, 287, 1007 + 1));
  EXPECT_EQ(names::link_table_name(1423), "L11n459");
  EXPECT_EQ(names::link_table_name(1424), "L11x1");
}

TEST(LinkTable, MovesProveTheSymmetriesThroughEightCrossings) {
  for (int index = 0; index < names::first_link_index(9); ++index) expect_symmetries_found(index);
}

TEST(SlowLinkTable, MovesProveAllOtherSymmetries) {
  for (int index = names::first_link_index(9); index < names::link_table_size(); ++index)
    expect_symmetries_found(index);
}

TEST(LinkTable, OneLinkHasTwoNames) {
  std::vector<std::string_view> repeats;
  for (int index = 0; index < names::link_table_size(); ++index) {
    if (PrimeLink(index).index() != index) repeats.push_back(names::link_table_name(index));
  }
  EXPECT_THAT(repeats, testing::ElementsAre("L11n437"));
  EXPECT_EQ(name(parse_link("L11n437{1,0}")), "L11n432{0,1}m");
}

TEST(LinkTable, APrimeLinkIsItsFirstSpelling) {
  const PrimeLink hopf(0, 0, Form::mirror);
  EXPECT_EQ(hopf.orientation(), 1);
  EXPECT_EQ(hopf.form(), Form::plain);
  EXPECT_EQ(hopf.crossings(), 2);
  EXPECT_EQ(hopf.components(), 2);
  for (const int index : {-1, 1425, 65536}) EXPECT_THROW(PrimeLink{index}, Error);
  for (const int orientation : {-1, 2}) EXPECT_THROW(PrimeLink(0, orientation), Error);
  EXPECT_THROW(LinkType(std::vector<LinkPiece>()), Error);
}

TEST(LinkKeys, IgnoreDirectionsAndHandednessAndTellTheTableApart) {
  std::set<names::LinkKey> keys;
  for (int index = 0; index < names::link_table_size(); index += index < 150 ? 1 : 17) {
    const moves::Factor factor = names::link_table_factor(index);
    const names::LinkKey key = names::link_key(factor).key;
    EXPECT_TRUE(keys.insert(key).second);
    const Diagram other = canonical_form(turn_over(mirror(test::reoriented(factor.diagram, index))));
    EXPECT_EQ(names::link_key(moves::WholeLink(other).factor).key, key);
  }
}

TEST(LinkFlypes, KeepTheLinkAndItsColours) {
  int changed = 0;
  for (int index = 0; index < names::first_link_index(9); ++index) {
    const moves::Factor factor = names::link_table_factor(index);
    const Polynomial polynomial = homfly(factor.diagram);
    names::for_each_flyped(factor, [&](const moves::Factor& other) {
      const Diagram checked(Shadow({other.diagram.shadow().mates().begin(), other.diagram.shadow().mates().end()}),
                            {other.diagram.signs().begin(), other.diagram.signs().end()});
      EXPECT_EQ(homfly(checked), polynomial);
      EXPECT_EQ(linking_by_colour(other), linking_by_colour(factor));
      for (Dart dart = 0; dart < 4 * checked.crossings(); ++dart) {
        ASSERT_EQ(other.colours[moves::passage_at(dart)],
                  other.colours[moves::passage_at(checked.shadow().mate(dart))]);
      }
      changed += static_cast<int>(!isomorphic(checked.shadow(), factor.diagram.shadow()));
    });
  }
  EXPECT_GT(changed, 20);
}

TEST(LinkNaming, ASearchThatGivesUpNamesNothing) {
  // Flypes alone do not take this diagram of L11x1 to the table's.
  const moves::Factor factor =
      moves::WholeLink(parse_diagram("[[1,10,2,11],[5,12,6,13],[15,14,16,1],[19,7,20,6],[9,17,10,16],[22,3,"
                                     "19,4],[11,4,12,5],[13,18,14,15],[7,21,8,20],[17,9,18,8],[2,21,3,22]]"))
          .factor;
  EXPECT_THAT([&] { names::LinkNamer(0).name(factor); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("no moves were found")));
  EXPECT_EQ(names::LinkNamer().name(factor).size(), 1U);
}

}  // namespace
}  // namespace knotprob::internal
