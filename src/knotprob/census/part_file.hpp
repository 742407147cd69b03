#pragma once

#include <boost/crc.hpp>
#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/error.hpp"

// The format is defined in docs/formats.md.
namespace knotprob::internal::census {

/// CRC-64/XZ, the check of the xz format.
using Checksum = boost::crc_optimal<64, 0x42f0e1eba9ea3693, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true>;

inline std::uint64_t checksum_of(std::string_view text) {
  Checksum sum;
  sum.process_bytes(text.data(), text.size());
  return sum.checksum();
}

constexpr int part_version = 2;

/// A share of the prime count of one order and one type.
struct CountLine {
  int order = 0;
  /// Of the type. It has no white space.
  std::string name;
  std::uint64_t count = 0;

  friend auto operator<=>(const CountLine&, const CountLine&) = default;
};

using CountLines = std::vector<CountLine>;

struct PartLabel {
  std::string command;
  int crossings = 0;
  int index = 0;
  std::uint64_t fingerprint = 0;
  /// Of the format. Each version shares out the work in a way of its own.
  int version = part_version;

  [[nodiscard]] std::string file_name() const;
  /// How the names of all parts of its command and size start.
  [[nodiscard]] std::string file_prefix() const;

  friend bool operator==(const PartLabel&, const PartLabel&) = default;
};

/// Of one part of a size that is cut into `parts`.
PartLabel part_label(const std::string& command, int crossings, int index, int parts);

struct PartFile {
  PartLabel label;
  CountLines lines;
};

std::string format_part(const PartFile& part);

/// Throws `Error` with what is wrong, such as "it is empty".
PartFile parse_part(std::string_view text);

/// The parts of version 1 among these files of one command and size, if they hold all of its work. Otherwise there are
/// none, and `warnings` tells of any that cannot be used.
std::vector<PartFile> whole_size_of_version_1(const std::string& directory, std::span<const std::string> names,
                                              std::vector<std::string>& warnings);

}  // namespace knotprob::internal::census
