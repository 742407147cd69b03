#pragma once

#include <absl/numeric/int128.h>

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal::inline diagram {

/// Through this many crossings equal keys mean isomorphic codes. Past it a key is only a hash.
constexpr int max_exact_key_crossings = 16;

using GaussKey = absl::uint128;

/// A place and a direction from which to read a code.
struct Reading {
  int start;
  bool backward;
};

/// A knot shadow up to reflection and reversal.
struct ShadowKey {
  GaussKey key;
  /// The readings that give the key: one for each automorphism.
  SmallVector<Reading, 4> readings;
};

/// A knot diagram up to turning over, mirroring and reversal.
struct DiagramKey {
  GaussKey key;
  /// Takes the diagram that the key stands for to this one, and back.
  Form form;
  /// Bit f is set if form f of the diagram is isomorphic to it.
  unsigned symmetries;
};

/// The code must have a crossing.
ShadowKey shadow_key(const GaussCode& code);
DiagramKey diagram_key(const GaussCode& code);

/// The shadow that has this exact key, in the reading that gives it. Its crossings are positive, and tagged in the
/// order of their first visits.
GaussCode shadow_of_key(GaussKey key, int crossings);

/// Calls `found` with one visit of each crossing, in the order in which a reading first meets them. The code has at
/// most 32 crossings.
template <typename Found>
void for_each_crossing(const GaussCode& code, Reading reading, Found found) {
  const int length = code.length();
  std::array<std::uint8_t, 33> firsts;
  int count = 0;
  std::uint64_t met = 0;
  // Without a branch, which could not be predicted.
  for (int i = 0, position = reading.start; i < length; ++i) {
    firsts[count] = static_cast<std::uint8_t>(position);
    count += static_cast<int>(~met >> position & 1);
    met |= std::uint64_t{1} << code[position].partner;
    position = reading.backward ? code.before(position) : code.after(position);
  }
  for (int crossing = 0; crossing < count; ++crossing) found(crossing, code[firsts[crossing]]);
}

/// The same diagram from another start, or its reverse.
GaussCode reread(const GaussCode& code, Reading reading);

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

/// A visit as Regina's signatures compare it: its crossing, then over before under, then positive before negative.
using VisitKey = std::uint32_t;

/// The least sequence from any start, with the diagram turned over or not.
std::vector<VisitKey> least_visits(const GaussCode& code);

}  // namespace knotprob::internal::inline diagram
