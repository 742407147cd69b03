#include <gmock/gmock.h>
#include <zlib.h>

#include <set>

#include "distances/chains.hpp"
#include "knotprob/changes.hpp"
#include "knotprob/distances/graph_file.hpp"
#include "knotprob/distances/knot_graph.hpp"
#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::internal {
namespace {

using testing::HasSubstr;
using TypePairs = std::map<std::pair<KnotType, KnotType>, int>;

/// Each pair of different types in the counts, with the first size at which it occurs.
TypePairs counted_pairs(int through) {
  TypePairs pairs;
  for (const Changes& size : changes_range(0, through)) {
    for (const ChangesFrom& from : size.from) {
      for (const ChangesTo& to : from.to) {
        if (to.knot != from.knot) pairs.try_emplace({from.knot, to.knot}, size.crossings);
      }
    }
  }
  return pairs;
}

void expect_edges_of_the_counts(int through) {
  const distances::KnotGraph graph(distances::find_edges(through, {}));
  TypePairs pairs;
  for (census::KnotId id = 0; id < graph.id_limit(); ++id) {
    for (const distances::KnotGraph::Link link : graph.links(census::orbit_of(id))) {
      const ChainStep step = graph.step(id, link);
      test::expect_diagram_of(step.diagram, step.before);
      test::expect_diagram_of(switch_crossing(step.diagram, step.crossing), step.after);
      pairs[{step.before.named, step.after.named}] = step.diagram.crossings();
    }
  }
  EXPECT_TRUE(pairs == counted_pairs(through)) << through;
}

TEST(KnotGraph, HasThePairsOfTheCountsEachWithASmallestDiagram) {
  for (const int through : {0, 2, 3, 6, 8}) expect_edges_of_the_counts(through);
}
TEST(SlowKnotGraph, HasThePairsOfTheCountsEachWithASmallestDiagram) { expect_edges_of_the_counts(11); }
TEST(ExhaustiveKnotGraph, HasThePairsOfTheCountsEachWithASmallestDiagram) { expect_edges_of_the_counts(13); }

TEST(SlowKnotGraph, IsTheSameOnOneThread) {
  EXPECT_TRUE(distances::find_edges(12, {}) == distances::find_edges(12, {.threads = 1, .on_progress = {}}));
}

TEST(KnotGraph, GivesTheShortestPathsAmongThePairsOfTheCounts) {
  const TypePairs pairs = counted_pairs(9);
  for (const char* text : {"0_1", "7_4m", "3_1#3_1m", "9_32r"}) {
    std::map<KnotType, int> depths{{parse_knot(text), 0}};
    for (int depth = 0; depth < 10; ++depth) {
      for (const auto& [pair, size] : pairs) {
        const auto from = depths.find(pair.first);
        if (from != depths.end() && from->second == depth) depths.try_emplace(pair.second, depth + 1);
      }
    }
    EXPECT_GT(depths.size(), 150U);
    for (const auto& [knot, depth] : depths) {
      EXPECT_EQ(test::graph_of_nine().distance(parse_knot(text), knot).high, depth) << text << ' ' << name(knot);
    }
  }
}

class SavedGraph : public test::InDirectory {
 protected:
  [[nodiscard]] std::string path() const { return directory + "/changes-08.graph"; }

  /// What loading or computing it warns of. `computed` tells which it did.
  std::vector<std::string> load() {
    std::vector<std::string> warnings;
    RunOptions options = saving();
    computed = false;
    options.on_progress = [&](const Progress& /*now*/) { computed = true; };
    options.on_warning = [&](std::string_view warning) { warnings.emplace_back(warning); };
    const Distance result = ChangeGraph(8, options).unknotting(parse_knot("3_1#5_1m"), {.chain = true});
    EXPECT_EQ(result.high, 3);
    test::expect_chain_proves_it(result);
    return warnings;
  }

  /// With one byte changed, under a checksum that matches.
  static std::string forged(std::string bytes, std::size_t place, char value) {
    bytes.resize(bytes.size() - 4);
    bytes.at(place) = value;
    const auto sum = crc32_z(0, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    for (int byte = 0; byte < 4; ++byte) bytes += static_cast<char>(sum >> 8 * byte);
    return bytes;
  }

  const std::string stored = test::fixture("changes-08-v1.graph");
  bool computed = false;
};

TEST_F(SavedGraph, IsWrittenAsTheFixtureAndThenOnlyRead) {
  EXPECT_THAT(load(), testing::IsEmpty());
  EXPECT_TRUE(computed && test::contents(path()) == stored && files() == 1);
  ASSERT_EQ(chmod(path().c_str(), 0444), 0);
  with_mode(0555, [&] { EXPECT_THAT(load(), testing::IsEmpty()); });
  EXPECT_FALSE(computed);
}

TEST_F(SavedGraph, IsComputedAgainIfItIsDamaged) {
  std::string flipped = stored;
  flipped[stored.size() / 2] ^= 1;
  const std::size_t last_edge = stored.size() - 4 - 19;
  for (const auto& [bytes, cause] : std::map<std::string, std::string>{
           {"", "it is empty"},
           {"knot,low,high\n", "not in the format"},
           {stored.substr(0, 1000), "checksum"},
           {flipped, "checksum"},
           {distances::format_graph(distances::find_edges(7, {})), "another graph"},
           {forged(stored, 26, 127), "not in the format"},
           {forged(stored, last_edge + 3, 1), "not in the format"},
           {forged(stored, last_edge + 15, 1), "not in the format"},
           {forged(stored, last_edge + 18, 9), "not in the format"},
       }) {
    test::overwrite(path(), bytes);
    EXPECT_THAT(load(), testing::ElementsAre(testing::AllOf(HasSubstr(path()), HasSubstr(cause))));
    EXPECT_TRUE(test::contents(path()) == stored);
  }
}

TEST_F(SavedGraph, OfALaterVersionIsRefusedAndKept) {
  const std::string later = forged(stored, 15, 2);
  test::overwrite(path(), later);
  EXPECT_THAT([&] { load(); }, testing::ThrowsMessage<Error>(HasSubstr("version 2 of the format")));
  EXPECT_TRUE(test::contents(path()) == later);
}

TEST_F(SavedGraph, IsNotComputedIfItCannotBeSaved) {
  with_mode(0555, [&] { EXPECT_THAT([&] { load(); }, testing::ThrowsMessage<Error>(HasSubstr(directory))); });
  EXPECT_FALSE(computed);
}

}  // namespace
}  // namespace knotprob::internal
