#pragma once

#include <array>
#include <cstddef>
#include <string>

namespace knotprob::internal {

/// `no`, `one`, `two` and so on, and digits from 10.
inline std::string count_in_words(std::size_t count) {
  constexpr std::array words{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"};
  return count < words.size() ? words[count] : std::to_string(count);
}

}  // namespace knotprob::internal
