#include "knotprob/names/large_table.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "knotprob/identify.hpp"
#include "knotprob/names/identify/screen.hpp"
#include "knotprob/names/table_rows.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/parallel.hpp"
#include "support/links.hpp"
#include "support/published.hpp"

namespace knotprob::internal {
namespace {

TEST(LargeTable, HoldsThePublishedNumbersOfEachKind) {
  for (int crossings = 13; crossings <= 16; ++crossings) {
    EXPECT_EQ(names::first_nonalternating_index(crossings) - names::first_index(crossings),
              test::published_alternating[crossings]);
    std::array<int, 5> counts{};
    for (int index = names::first_index(crossings), end = names::first_index(crossings + 1); index < end; ++index) {
      ++counts.at(static_cast<std::size_t>(PrimeKnot(index).symmetry()));
    }
    EXPECT_EQ(counts, test::published_symmetries(crossings));
  }
}

TEST(LargeTable, NumbersTheTorusKnotsAsPublished) {
  for (const auto& [torus, number] :
       {std::pair("T(3,7)", "14n_21881"), {"T(4,5)", "15n_41185"}, {"T(3,8)", "16n_783154"}}) {
    EXPECT_EQ(name(merged_type(parse_knot(torus))), number);
  }
  EXPECT_EQ(identify(test::closed_braid({1, 2}, 8)).named, parse_knot("T(3,8)"));
}

TEST(LargeTable, FollowsTheKnotsOfKnotInfo) {
  EXPECT_EQ(parse_knot("13n_5110"), KnotType({PrimeKnot(12964)}));
  EXPECT_EQ(parse_knot("K14a1"), KnotType({PrimeKnot(12965)}));
  EXPECT_EQ(name(KnotType({PrimeKnot(names::table_size() - 1)})), "16n_1008906");
  EXPECT_THAT([] { parse_knot("16n_1008907"); }, testing::ThrowsMessage<Error>(testing::HasSubstr("1008906")));
}

RC_GTEST_PROP(LargeTable, ANameACodeAndTheIndexOfPolynomialsAgree, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  const int index = names::first_index(14) + static_cast<int>(rng() % (names::table_size() - names::first_index(14)));
  const KnotType knot({PrimeKnot(index, static_cast<Form>(rng() % 4))});
  RC_ASSERT(parse_knot(name(knot)) == knot);
  RC_ASSERT(table_diagram(knot).crossings() == knot.crossings());
  RC_ASSERT(identify(table_diagram(knot)).named == knot);
  RC_ASSERT(names::table_fit(table_diagram(knot)) == names::TableFit::whole);

  // The plain name is that of the code, as the notation reads it.
  std::string code;
  for (const int entry : dt_key_entries(names::large_table().key(index), knot.crossings()))
    code += std::to_string(entry) + ' ';
  RC_ASSERT(identify(parse_diagram(code)).named == KnotType({PrimeKnot(index)}));
}

TEST(SlowLargeTable, EveryKnotIsNamedFromItsOwnCode) {
  std::atomic<int> named = 0;
  const RunOptions options;
  ProgressMeter progress(options, "", 0);
  parallel_for_blocks(names::table_size(), options, progress, [&](std::size_t index, int /*thread*/) {
    const KnotType knot({PrimeKnot(static_cast<int>(index))});
    named += identify(table_diagram(knot)) == Identification{knot, {}} ? 1 : 0;
  });
  EXPECT_EQ(named, 1'701'935);
}

TEST(ExhaustiveLargeTable, IsWhatItsRowsPackTo) {
  names::LargeTable::Rows rows;
  for (int index = names::first_index(14); index < names::table_size(); ++index) {
    rows.at(PrimeKnot(index).crossings() - 14)
        .push_back({names::large_table().key(index), PrimeKnot(index).symmetry()});
  }
  EXPECT_TRUE(names::LargeTable::pack(rows, {}) == names::large_table_bytes());
}

TEST(LargeTable, OtherBytesAreRefused) {
  const std::string_view bytes = names::large_table_bytes();
  for (const std::string_view other : {bytes.substr(1), bytes.substr(0, 1000), bytes.substr(0, bytes.size() - 1)}) {
    EXPECT_THROW(names::LargeTable{other}, Error);
  }
}

RC_GTEST_PROP(SortedNumbers, AnswerAsASortedVectorDoes, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  std::vector<std::uint64_t> numbers(rng() % 5 * 64 + rng() % 2 * (rng() % 64));
  for (std::uint64_t& number : numbers) number = rng() >> rng() % 64;
  std::ranges::sort(numbers);
  std::string packed;
  append_sorted_numbers(packed, numbers);
  std::string_view bytes = packed;
  const SortedNumbers view(bytes);
  RC_ASSERT(bytes.empty());
  RC_ASSERT(view.size() == numbers.size());
  RC_ASSERT(view.lower_bound(~std::uint64_t{0}).done());
  for (std::size_t place = 0; place < numbers.size(); ++place) {
    RC_ASSERT(view[place] == numbers[place]);
    for (const std::uint64_t value : {numbers[place], numbers[place] + 1}) {
      RC_ASSERT(
          std::cmp_equal(view.lower_bound(value).place(), std::ranges::lower_bound(numbers, value) - numbers.begin()));
    }
  }
}

}  // namespace
}  // namespace knotprob::internal
