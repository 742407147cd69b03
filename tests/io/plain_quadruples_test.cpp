#include "knotprob/io/notations/detect.hpp"

#include <gtest/gtest.h>

#include <array>
#include <random>
#include <string>
#include <vector>

namespace knotprob::test {
namespace {

/// Labels have one digit or two, and seldom three.
std::string random_list(std::mt19937_64& rng, int crossings) {
  std::string text = "[";
  for (int place = 0; place < 4 * crossings; ++place) {
    if (place % 4 == 0) text += '[';
    text += std::to_string(rng() % (rng() % 2 == 0 ? 10 : 105));
    if (place % 4 == 3) text += ']';
    text += place + 1 < 4 * crossings ? ',' : ']';
  }
  return text;
}

/// From a copy with no spare room, so that a sanitizer sees a read past either end.
bool read_plain(const std::string& text, internal::Labels& labels) {
  const std::vector<char> copy(text.begin(), text.end());
  return internal::io::read_plain_quadruples({copy.data(), copy.size()}, labels);
}

TEST(PlainQuadruples, ReadsListsOfEveryLengthAsTheGeneralReaderDoes) {
  std::mt19937_64 rng(1);
  for (int trial = 0; trial < 700; ++trial) {
    const std::string text = random_list(rng, 1 + trial % 140);
    internal::Labels labels;
    ASSERT_TRUE(read_plain(text, labels)) << text;
    ASSERT_EQ(labels, internal::io::read_quadruples(text).labels) << text;
  }
}

TEST(PlainQuadruples, TakesADamagedListOnlyAsTheGeneralReaderDoes) {
  constexpr std::string_view characters = "019,[]() -/:\xb1";
  std::mt19937_64 rng(2);
  std::array<int, 2> verdicts{};
  for (int trial = 0; trial < 20'000; ++trial) {
    std::string text = random_list(rng, 1 + trial % 4);
    const std::size_t place = rng() % text.size();
    const std::size_t removed = rng() % 3;
    const std::size_t added = rng() % 2;
    text.replace(place, removed, added, characters[rng() % characters.size()]);
    internal::Labels labels;
    const bool is_plain = read_plain(text, labels);
    ++verdicts.at(is_plain ? 1 : 0);
    if (is_plain) {
      ASSERT_EQ(labels, internal::io::read_quadruples(text).labels) << text;
    }
  }
  EXPECT_GT(std::ranges::min(verdicts), 3000);
}

}  // namespace
}  // namespace knotprob::test
