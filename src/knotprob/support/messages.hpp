#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/error.hpp"
#include "knotprob/run.hpp"

// A message that suggests an option spells it as its reader would.
namespace knotprob::internal::inline support {

/// `no`, `one`, `two` and so on, and digits from 10.
inline std::string count_in_words(std::size_t count) {
  constexpr std::array words{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"};
  return count < words.size() ? words[count] : std::to_string(count);
}

/// Such as `1 crossing` or `36 diagrams`.
inline std::string counted_noun(Count count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

bool speaks_python();

/// `--from pd`, or `notation="pd"`.
std::string notation_option(std::string_view notation);
/// Two of those, with "or" between.
std::string either_notation(std::string_view one, std::string_view other);
/// For an option with one name in both: `--column`, or `column=`.
std::string option_name(std::string_view name);
/// `--open`, or `open=True`.
std::string flag_option(std::string_view name);
/// `--box none`, or `box=False`.
std::string none_option(std::string_view name);

/// Keeps a fault that every record has from flooding the user.
class WarningLimit {
 public:
  /// Counts a warning, and returns whether to show it.
  bool admits() { return ++count_ <= most; }

  /// Nothing if all were shown.
  [[nodiscard]] std::optional<std::string> summary() const {
    if (count_ <= most) return std::nullopt;
    return fmt::format("{} warnings in all; the first {} are shown", count_, most);
  }

 private:
  static constexpr std::uint64_t most = 10;
  std::uint64_t count_ = 0;
};

/// The choices that were made where a text left room. A file makes the same choice on every line, so only the first of
/// each kind is kept.
class Assumptions {
 public:
  struct Assumption {
    /// A literal, or empty for a warning.
    std::string_view kind;
    std::string message;
  };

  /// `message()` is called only for the first of its kind.
  template <class Message>
  void note(std::string_view kind, Message message) {
    if (std::ranges::find(all_, kind, &Assumption::kind) == all_.end()) all_.push_back({kind, message()});
  }

  /// Something about this record alone, which is told for each.
  void warn(std::string message) { all_.push_back({{}, std::move(message)}); }

  [[nodiscard]] const std::vector<Assumption>& all() const { return all_; }
  /// Forgets all but the first so many.
  void keep(std::size_t count) { all_.resize(count); }

  /// The crossings that the last code lacks, and that join its split pieces into one diagram.
  int added_crossings = 0;

 private:
  std::vector<Assumption> all_;
};

}  // namespace knotprob::internal::inline support
