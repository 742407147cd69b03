#pragma once

#include <cstdint>
#include <string_view>

// Gauss codes that write each visit as a word:
// - Regina's oriented code, `+<1 ->2`: + over or - under, then < if the other strand crosses from right to left, or >;
// - Regina's signed code, `O1+U2+`: over or under, the crossing and its sign;
// - pyknotid's, `1+c,2-c`: + over or - under, then c for a positive crossing or a for a negative one. That letter may
//   be left out throughout. A blank without a comma starts another component.
namespace knotprob::internal::io {

enum class VisitMarks : std::uint8_t { none, unsigned_pyknotid, pyknotid, regina_oriented, regina_signed };

/// By the first visit.
VisitMarks marks_of_visits(std::string_view text);

/// Whether the text is numbers and then bare signs, as in `-1 2 -3 1 -2 3 ---`.
bool ends_in_signs(std::string_view text);

}  // namespace knotprob::internal::io
