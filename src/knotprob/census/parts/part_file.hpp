#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/error.hpp"

// The format is defined in docs/long-runs.md.

namespace knotprob::internal::census {

constexpr int newest_part_version = 2;

/// One entry of the tally of the diagrams on prime shadows that an automorphism of some order fixes.
struct TallyLine {
  int order = 0;
  /// Of a type of diagram. It has no white space.
  std::string name;
  std::uint64_t count = 0;

  friend auto operator<=>(const TallyLine&, const TallyLine&) = default;
};

using TallyLines = std::vector<TallyLine>;

struct PartLabel {
  std::string command;
  int crossings = 0;
  int index = 0;
  std::uint64_t fingerprint = 0;
  /// Of the format. Each version shares out the work in a way of its own.
  int version = 1;

  [[nodiscard]] std::string file_name() const;
  [[nodiscard]] std::string path_in(const std::string& directory) const;
  /// How the names of all parts of its command and size start.
  [[nodiscard]] std::string file_prefix() const;

  friend bool operator==(const PartLabel&, const PartLabel&) = default;
};

struct PartFile {
  PartLabel label;
  TallyLines tallies;
};

std::string format_part(const PartFile& part);

/// Throws `Error` with what is wrong, such as "it is cut short".
PartFile parse_part(std::string_view text);

}  // namespace knotprob::internal::census
