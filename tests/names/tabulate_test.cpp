#include "knotprob/tabulate.hpp"

#include <gmock/gmock.h>

#include "knotprob/identify.hpp"
#include "knotprob/names/large_table.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/files.hpp"
#include "support/program.hpp"
#include "support/published.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

/// The knots must be the shipped table's, in its order, and as many of each kind as were published.
void expect_the_table(int crossings, const std::vector<TabulatedKnot>& knots) {
  ASSERT_EQ(knots.size(), published_knots.at(crossings));
  std::array<int, 5> symmetries{};
  int alternating = 0;
  for (int index = internal::names::first_index(crossings); const TabulatedKnot& knot : knots) {
    ASSERT_EQ(knot.name, internal::names::table_name(index));
    ASSERT_EQ(knot.symmetry, PrimeKnot(index).symmetry()) << knot.name;
    if (crossings > internal::names::max_knotinfo_crossings) {
      ASSERT_EQ(knot.dt, internal::dt_key_entries(internal::names::large_table().key(index), crossings)) << knot.name;
    } else {
      std::string code;
      for (const int entry : knot.dt) code += std::to_string(entry) + ' ';
      ASSERT_EQ(identify(parse_diagram(code)).named.summands().front().index(), index) << knot.name;
    }
    ++symmetries.at(static_cast<std::size_t>(knot.symmetry));
    alternating += std::ranges::min(knot.dt) > 0 ? 1 : 0;
    ++index;
  }
  EXPECT_EQ(alternating, published_alternating.at(crossings));
  EXPECT_TRUE(crossings < 13 || symmetries == published_symmetries(crossings)) << testing::PrintToString(symmetries);
}

void expect_the_tables(int first, int last) {
  for (const auto& knots : tabulate_range(first, last)) expect_the_table(first++, knots);
}

// The Perko pair is at ten.
TEST(Tabulate, GivesKnotInfosKnotsThroughTenCrossings) { expect_the_tables(0, 10); }
TEST(SlowTabulate, GivesTheTableThroughThirteenCrossings) { expect_the_tables(11, 13); }
TEST(LongTabulate, GivesTheTableAtFourteenCrossings) { expect_the_tables(14, 14); }
TEST(ExhaustiveTabulate, GivesTheTableAtFifteenAndSixteenCrossings) { expect_the_tables(15, 16); }

TEST(Tabulate, DoesNotDependOnThreads) { EXPECT_TRUE(tabulate(10, {.threads = 1, .on_progress = {}}) == tabulate(10)); }

TEST(Tabulate, RefusesSizesOutOfRange) {
  EXPECT_THAT([] { tabulate(17); }, testing::ThrowsMessage<LimitError>(HasSubstr("through 16")));
  EXPECT_THROW(tabulate(-1), Error);
}

TEST(TabulateCommand, PrintsCodesAndSymmetries) {
  // The codes are KnotInfo's.
  EXPECT_EQ(run_program({"tabulate", "0..5", "--format", "csv"}).out,
            "knot,dt,symmetry\n3_1,4 6 2,reversible\n4_1,4 6 8 2,fully amphicheiral\n"
            "5_1,6 8 10 2 4,reversible\n5_2,4 8 10 2 6,reversible\n");
  EXPECT_THAT(
      run_program({"tabulate", "8"}).out,
      HasSubstr("21 prime knots, 18 alternating; 16 reversible; 1 negative amphicheiral; 4 fully amphicheiral"));
}

TEST(TabulateCommand, JsonIsStillVersionOne) {
  EXPECT_EQ(run_program({"tabulate", "4..5", "--format", "json"}).out,
            internal::read_file_if_present(KNOTPROB_SOURCE_DIR "/tests/fixtures/tabulate-v1.json"));
}

}  // namespace
}  // namespace knotprob::test
