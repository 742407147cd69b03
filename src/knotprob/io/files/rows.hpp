#pragma once

#include <cstdint>
#include <string_view>

#include "knotprob/io/notations/labels.hpp"

namespace knotprob::internal::io {

enum class RowKind : std::uint8_t {
  none,
  /// A row of a table of crossings.
  crossing,
  /// The labels 2, 4, 6 and 8, which are a DT code too.
  crossing_or_dt,
};

RowKind row_kind(std::string_view line);

/// Is zero over rows in which each label occurs an even number of times, when summed by exclusive or.
std::uint64_t label_parity(std::string_view line);
/// One label's share of that.
std::uint64_t parity_of_label(Label label);

}  // namespace knotprob::internal::io
