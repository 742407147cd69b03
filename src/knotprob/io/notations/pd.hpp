#pragma once

#include <array>
#include <charconv>
#include <cstring>
#include <optional>
#include <span>
#include <string>

#include "knotprob/diagram.hpp"
#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/io/notations/labels.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::io {

constexpr int max_label_digits = 10;

/// The digits of each number below 1000, with their count in the last byte.
inline constexpr auto short_decimals = [] {
  std::array<std::array<char, 4>, 1000> table{};
  for (int value = 0; value < 1000; ++value) {
    const int length = value < 10 ? 1 : value < 100 ? 2 : 3;
    for (int place = length - 1, rest = value; place >= 0; --place, rest /= 10) {
      table[value][place] = static_cast<char>('0' + rest % 10);
    }
    table[value][3] = static_cast<char>(length);
  }
  return table;
}();

/// Returns the end of the digits. Needs room for `max_label_digits`.
inline char* put_label(char* out, int label) {
  if (label >= std::ssize(short_decimals)) [[unlikely]] {
    return std::to_chars(out, out + max_label_digits, label).ptr;
  }
  std::memcpy(out, short_decimals[label].data(), 4);
  return out + short_decimals[label][3];
}

/// The line `[[a,b,c,d],...]`. `put(out, crossing, slot)` writes a label, perhaps with a sign, and returns its end.
template <class Put>
void append_quadruples(std::string& out, int crossings, Put put) {
  constexpr std::size_t most_a_crossing = 4 * (max_label_digits + 2) + 2;
  SmallVector<char, 2048> buffer(most_a_crossing * crossings + 3, default_init);
  char* end = buffer.data();
  *end++ = '[';
  for (int crossing = 0; crossing < crossings; ++crossing) {
#pragma GCC unroll 4
    for (int slot = 0; slot < 4; ++slot) {
      *end++ = slot == 0 ? '[' : ',';
      end = put(end, crossing, slot);
    }
    *end++ = ']';
    *end++ = ',';
  }
  if (crossings > 0) --end;
  *end++ = ']';
  *end++ = '\n';
  out.append(buffer.data(), end - buffer.data());
}

/// A short cut for the commonest PD code: a valid one of a knot, whose edges are numbered along it from 0 or 1. Then
/// the labels give every mate and sign with no search. Any other code gives nothing.
std::optional<Diagram> diagram_of_ordered_pd(const Labels& labels);

/// The diagram of a PD code's labels, beside so many circles. The labels are left counterclockwise.
Diagram diagram_of_pd(Labels& labels, int circles, const ParseOptions& options, Assumptions& assumptions);
/// The same before its pieces are joined.
SplitMap map_of_pd(Labels& labels, const ParseOptions& options);

}  // namespace knotprob::internal::io
