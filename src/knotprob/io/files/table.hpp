#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "knotprob/io/notations/labels.hpp"

// The lines of Knoodle's tables.
namespace knotprob::internal::io {

enum class TableMark : std::uint8_t {
  none,
  /// `k` starts a diagram.
  diagram,
  /// `s`, perhaps with a flag, starts a summand.
  summand,
  /// `u` and a colour is an unknot.
  unknot,
};

TableMark table_mark(std::string_view line);
constexpr bool starts_summand(TableMark mark) { return mark == TableMark::summand || mark == TableMark::unknot; }

struct CrossingRow {
  std::array<Label, 4> labels{};
  std::optional<Sign> sign;
  /// Of the strands that enter under and over.
  std::optional<std::array<Label, 2>> colours;
};

/// Four labels, then perhaps a sign, then perhaps two colours.
std::optional<CrossingRow> read_crossing_row(std::string_view line);

}  // namespace knotprob::internal::io
