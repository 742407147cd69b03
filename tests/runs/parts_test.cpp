#include "knotprob/runs/parts.hpp"

#include <gtest/gtest.h>

#include <set>

#include "knotprob/census/long_runs.hpp"
#include "knotprob/runs/checksum.hpp"
#include "knotprob/runs/part_file.hpp"
#include "knotprob/tallies/named_parts.hpp"

namespace knotprob::test {
namespace {

std::vector<internal::Part> cut(int max_crossings, std::int64_t size) {
  return internal::cut_into_parts(
      max_crossings, [&](int) { return size; }, [] {});
}

TEST(Parts, HoldEachPrimeShadowOnceHoweverFineTheCut) {
  const internal::PrimeShadows forest(11);
  std::multiset<Shadow> expected;
  std::multiset<Shadow> found;
  const auto shadow_of = [](std::span<const Dart> mates) {
    return canonical_form(Shadow(std::vector<Dart>(mates.begin(), mates.end())));
  };
  for (int m = 1; m <= 11; ++m) forest.for_each(m, [&](auto mates, bool) { expected.insert(shadow_of(mates)); });
  for (const int size : {1, 100, 1'000'000}) {
    found.clear();
    for (const internal::Part& part : cut(11, size)) {
      internal::for_each_batch(part, [&](std::span<const internal::TwistFamily> families, double) {
        for (const auto& family : families) {
          EXPECT_EQ(family.parent.crossings() + family.extra, part.crossings);
          internal::for_each_twisting(family, [&](auto mates, bool) { found.insert(shadow_of(mates)); });
        }
      });
    }
    EXPECT_TRUE(found == expected) << size;
  }
}

TEST(Parts, DoNotDependOnHowFarTheRunGoes) {
  const auto shorter = cut(10, 50);
  const auto longer = cut(12, 50);
  std::set<std::uint64_t> fingerprints;
  for (std::size_t i = 0; i < shorter.size(); ++i) {
    EXPECT_EQ(shorter[i].fingerprint(), longer[i].fingerprint());
    EXPECT_TRUE(fingerprints.insert(shorter[i].fingerprint()).second);
  }
}

// Parts that users have stored are found by their fingerprints, so the cut must not change.
TEST(Parts, AreCutAsInEarlierReleases) {
  std::uint64_t all = 0;
  for (const internal::Part& part : cut(16, 1 << 14)) all ^= part.fingerprint();
  EXPECT_EQ(all, 0x9175bc04f6095214U);

  std::array<int, 3> by_version{};
  all = 0;
  for (const auto& [label, cost] : internal::named_part_counter()->plan(16, [] {})) {
    ++by_version.at(label.version);
    all += label.fingerprint;
  }
  EXPECT_EQ(by_version, (std::array{0, 176, 161}));
  EXPECT_EQ(all, 0xb533a368fbfeba77U);
}

TEST(SlowParts, AreCutAsInEarlierReleases) { EXPECT_EQ(internal::unknots_run(18, {}).missing().size(), 14006U); }

TEST(PartFile, ChecksumHasThePublishedCheckValue) {
  internal::Checksum sum;
  sum.process_bytes("123456789", 9);
  EXPECT_EQ(sum.checksum(), 0x995dc9bbdf1939faU);
}

TEST(PartFile, AnEntryThatComesTwiceIsRefused) {
  const internal::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1", 2}, {1, "3_1", 4}}};
  EXPECT_THROW(internal::parse_part(internal::format_part(part)), Error);
}

TEST(PartFile, EveryTruncationAndEveryFlippedBitIsNoticed) {
  const internal::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1m", 2}, {3, "0_1", std::uint64_t{1} << 60}}};
  const std::string text = internal::format_part(part);
  EXPECT_TRUE(internal::parse_part(text).label == part.label);
  EXPECT_TRUE(internal::parse_part(text).tallies == part.tallies);
  for (std::size_t i = 0; i < text.size(); ++i) {
    EXPECT_THROW(internal::parse_part(text.substr(0, i)), Error) << i;
    for (int bit = 0; bit < 8; ++bit) {
      std::string flipped = text;
      flipped[i] = static_cast<char>(flipped[i] ^ 1 << bit);
      EXPECT_THROW(internal::parse_part(flipped), Error) << i;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
