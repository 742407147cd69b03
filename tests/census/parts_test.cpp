#include "knotprob/census/parts/parts.hpp"

#include <gtest/gtest.h>

#include <set>

#include "knotprob/census/parts/checksum.hpp"
#include "knotprob/census/parts/part_file.hpp"
#include "knotprob/census/tallies/named_parts.hpp"
#include "knotprob/census/tallies/unknot_parts.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"

namespace knotprob::test {
namespace {

std::vector<internal::census::Part> cut(int max_crossings, std::int64_t size) {
  std::vector<internal::census::Part> parts;
  for (int m = 1; m <= max_crossings; ++m)
    std::ranges::move(internal::census::cut_into_parts(m, size, [] {}), std::back_inserter(parts));
  return parts;
}

/// The labels of a command's parts in one version.
std::vector<internal::census::PartLabel> labels(internal::census::PartCounter& counter, int max_crossings,
                                                int version) {
  std::vector<internal::census::PartLabel> all;
  for (int m = 1; m <= max_crossings; ++m) {
    for (const internal::census::PlannedPart& part : counter.plan(m, version, [] {})) all.push_back(part.label);
  }
  return all;
}

TEST(Parts, HoldEachPrimeShadowOnceHoweverFineTheCut) {
  const internal::shadows::PrimeShadows forest(11);
  std::multiset<Shadow> expected;
  std::multiset<Shadow> found;
  const auto shadow_of = [](std::span<const Dart> mates) {
    return canonical_form(Shadow(std::vector<Dart>(mates.begin(), mates.end())));
  };
  for (int m = 1; m <= 11; ++m) forest.for_each(m, [&](auto mates, bool) { expected.insert(shadow_of(mates)); });
  for (const int size : {1, 100, 1'000'000}) {
    found.clear();
    for (const internal::census::Part& part : cut(11, size)) {
      internal::census::for_each_batch(part, [&](std::span<const internal::shadows::TwistFamily> families, double) {
        for (const auto& family : families) {
          EXPECT_EQ(family.parent.crossings() + family.extra, part.crossings);
          internal::shadows::for_each_twisting(family, [&](auto mates, bool) { found.insert(shadow_of(mates)); });
        }
      });
    }
    EXPECT_TRUE(found == expected) << size;
  }
}

TEST(Parts, HaveDifferentFingerprints) {
  std::set<std::uint64_t> fingerprints;
  for (const internal::census::Part& part : cut(10, 50)) EXPECT_TRUE(fingerprints.insert(part.fingerprint()).second);
}

// Parts that users have stored are found by their fingerprints, so the cut must not change.
TEST(Parts, AreCutAsInEarlierReleases) {
  std::uint64_t all = 0;
  for (const internal::census::Part& part : cut(16, 1 << 14)) all ^= part.fingerprint();
  EXPECT_EQ(all, 0x9175bc04f6095214U);

  std::array<int, 3> by_version{};
  all = 0;
  for (const int version : {1, 2}) {
    for (const internal::census::PartLabel& label : labels(*internal::census::named_part_counter(), 16, version)) {
      ++by_version.at(label.version);
      all += label.fingerprint;
    }
  }
  EXPECT_EQ(by_version, (std::array{0, 176, 161}));
  EXPECT_EQ(all, 0xb533a368fbfeba77U);
}

TEST(SlowParts, AreCutAsInEarlierReleases) {
  EXPECT_EQ(labels(*internal::census::unknot_part_counter(), 21, 1).size(), 14006U);
}

// The name of a part of version 2 does not tell which classes it has, so a change in their order would go unnoticed.
TEST(SlowParts, StripesHaveTheClassesThatTheyHadInEarlierReleases) {
  EXPECT_EQ(labels(*internal::census::unknot_part_counter(), 21, 2).size(), 11320U);
  internal::shadows::KnotClasses classes;
  classes.reach(21);
  internal::census::Checksum sum;
  for (int m = 3; m <= 21; ++m) {
    const internal::shadows::Stripe stripe{m, (std::int64_t{1} << m) / 8 + 23};
    classes.for_each_class(m, stripe, [&](const internal::TwistShadow& twists, std::int64_t /*weight*/) {
      const Shadow shadow = canonical_form(written_out(twists));
      for (const Dart mate : shadow.mates()) sum.process_byte(mate);
    });
    classes.for_each_rotating_shadow(m, {m, 509}, [&](const internal::shadows::KnotShadow& rotating) {
      const Shadow shadow = canonical_form(to_diagram(rotating.code).shadow());
      for (const Dart mate : shadow.mates()) sum.process_byte(mate);
    });
  }
  EXPECT_EQ(sum.checksum(), 1648682278901376734U);
}

TEST(PartFile, ChecksumHasThePublishedCheckValue) {
  internal::census::Checksum sum;
  sum.process_bytes("123456789", 9);
  EXPECT_EQ(sum.checksum(), 0x995dc9bbdf1939faU);
}

TEST(PartFile, AnEntryThatComesTwiceIsRefused) {
  const internal::census::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1", 2}, {1, "3_1", 4}}};
  EXPECT_THROW(internal::census::parse_part(internal::census::format_part(part)), Error);
}

TEST(PartFile, EveryTruncationAndEveryFlippedBitIsNoticed) {
  const internal::census::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1m", 2}, {3, "0_1", std::uint64_t{1} << 60}}};
  const std::string text = internal::census::format_part(part);
  EXPECT_TRUE(internal::census::parse_part(text).label == part.label);
  EXPECT_TRUE(internal::census::parse_part(text).tallies == part.tallies);
  for (std::size_t i = 0; i < text.size(); ++i) {
    EXPECT_THROW(internal::census::parse_part(text.substr(0, i)), Error) << i;
    for (int bit = 0; bit < 8; ++bit) {
      std::string flipped = text;
      flipped[i] = static_cast<char>(flipped[i] ^ 1 << bit);
      EXPECT_THROW(internal::census::parse_part(flipped), Error) << i;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
