#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal {

constexpr int max_dt_key_crossings = 16;

/// A DT code whose first entry is positive. Codes of one length compare as Hoste, Thistlethwaite and Weeks order them:
/// by absolute values, and then by signs, negative first.
struct DtKey {
  /// Four bits an entry, the first highest: half its absolute value, less one.
  std::uint64_t sizes = 0;
  /// A bit an entry, the first highest: set if it is positive.
  std::uint32_t signs = 0;

  friend auto operator<=>(const DtKey&, const DtKey&) = default;
};

struct LeastDt {
  DtKey key;
  /// Takes `dt_key_code(key)` to the diagram, and back.
  Form form = Form::plain;
};

/// The least code of a prime diagram, from any start, in either direction, mirrored or not.
LeastDt least_dt(const GaussCode& code);

/// The diagram of a code whose first crossing is positive, as the notation `dt` reads it.
GaussCode dt_key_code(DtKey key, int crossings);

/// Such as 4, 6, 2.
std::vector<int> dt_key_entries(DtKey key, int crossings);

constexpr bool is_alternating(DtKey key, int crossings) { return key.signs == (1U << crossings) - 1; }

}  // namespace knotprob::internal
