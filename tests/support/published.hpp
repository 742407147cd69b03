#pragma once

#include <array>
#include <cstdint>

// Prime knots, from Hoste, Thistlethwaite and Weeks (OEIS A002863, A002864, A051766 to A051769, A052400).
namespace knotprob::test {

// By crossing number.
constexpr std::array published_knots{0, 0, 0, 1, 1, 2, 3, 7, 21, 49, 165, 552, 2176, 9988, 46972, 253293, 1388705};
constexpr std::array published_alternating{0,      0,       0,       1,        1,         2,        3,     7,
                                           18,     41,      123,     367,      1288,      4878,     19536, 85263,
                                           379799, 1769979, 8400285, 40619385, 199631989, 990623857};

/// From 14 to 21 crossings (OEIS A054993).
inline std::int64_t published_rooted_knot_shadows(int crossings) {
  constexpr std::array<std::int64_t, 8> counts{465189744448,       4434492302426,      42731740126228,
                                               415736458808868,    4079436831493480,   40338413922226212,
                                               401652846850965808, 4024556509468827432};
  return counts.at(crossings - 14);
}

/// From 13 crossings, in the order of `Symmetry`.
inline std::array<int, 5> published_symmetries(int crossings) {
  constexpr std::array<std::array<int, 5>, 4> counts{
      {{6919, 3069, 0, 0, 0}, {37885, 8813, 6, 227, 41}, {226580, 26712, 0, 1, 0}, {1308449, 78717, 65, 1361, 113}}};
  return counts.at(crossings - 13);
}

}  // namespace knotprob::test
