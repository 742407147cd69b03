#include "knotprob/io/notations/number_lists.hpp"

#include <gtest/gtest.h>

#include "knotprob/notation.hpp"
#include "knotprob/sample.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {
namespace {

/// By Euler's formula, with the faces counted here.
bool lies_in_the_plane(const std::vector<Dart>& mates) {
  std::vector<bool> seen(mates.size());
  std::size_t faces = 0;
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    faces += seen[start] ? 0 : 1;
    for (Dart dart = start; !seen[dart]; dart = mates[dart] / 4 * 4 + (mates[dart] + 1) % 4) seen[dart] = true;
  }
  return faces == mates.size() / 4 + 2;
}

TEST(OrderedPd, TakesExactlyThePlanarCodes) {
  std::mt19937_64 rng(1);
  std::array<int, 2> verdicts{};
  for (int trial = 0; trial < 1500; ++trial) {
    const int crossings = trial % 50 == 0 ? 62 + trial / 50 % 5 : 2 + trial % 11;
    std::vector<int> numbers = integers_in(to_text(random_diagram(crossings, 1, trial, Sampling::rooted)));
    // Each change keeps the edges in order along the knot.
    for (int changes = trial % 3; changes > 0; --changes) {
      const std::size_t one = 4 * (rng() % crossings);
      const std::size_t other = rng() % 2 == 0 ? one : 4 * (rng() % crossings);
      std::swap(numbers[one + 1], numbers[other + 3]);
      if (one != other) std::swap(numbers[one + 3], numbers[other + 1]);
    }
    internal::Labels labels;
    std::string text;
    for (const int number : numbers) {
      labels.push_back(number - trial % 2);
      text += std::to_string(number) + ' ';
    }
    const std::optional<Diagram> diagram = internal::diagram_of_ordered_pd(labels);
    const bool is_planar = lies_in_the_plane(mates_from_pd(text));
    ASSERT_EQ(diagram, is_planar ? std::optional(from_pd(text)) : std::nullopt) << text;
    ++verdicts.at(is_planar ? 1 : 0);
  }
  EXPECT_GT(std::ranges::min(verdicts), 300);
}

TEST(OrderedPd, LabelsOfEveryLengthAndSpacingAreRead) {
  const Diagram trefoil = from_pd("1 5 2 4 3 1 4 6 5 3 6 2");
  for (const int shift : {0, 5, 94, 996, 9'995, 99'999'997}) {
    for (const std::string comma : {",", ", ", " ,  "}) {
      std::string text = "[";
      for (int place = 0; const int label : {1, 5, 2, 4, 3, 1, 4, 6, 5, 3, 6, 2}) {
        text += (place % 4 == 0 ? "[" : "") + std::to_string(label + shift) + (place % 4 == 3 ? "]" : "");
        text += ++place < 12 ? comma : "]";
      }
      EXPECT_EQ(parse_diagram(text), trefoil) << text;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
