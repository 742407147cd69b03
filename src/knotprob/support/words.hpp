#pragma once

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "knotprob/run.hpp"

namespace knotprob::internal {

/// `no`, `one`, `two` and so on, and digits from 10.
inline std::string count_in_words(std::size_t count) {
  constexpr std::array words{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"};
  return count < words.size() ? words[count] : std::to_string(count);
}

/// Such as `1 crossing` or `36 diagrams`.
inline std::string counted_noun(Count count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace knotprob::internal
