#pragma once

#include <array>

// Prime knots, from Hoste, Thistlethwaite and Weeks (OEIS A002863, A002864, A051766 to A051769, A052400).
namespace knotprob::test {

// By crossing number.
constexpr std::array published_knots{0, 0, 0, 1, 1, 2, 3, 7, 21, 49, 165, 552, 2176, 9988, 46972, 253293, 1388705};
constexpr std::array published_alternating{0, 0, 0, 1, 1, 2, 3, 7, 18, 41, 123, 367, 1288, 4878, 19536, 85263, 379799};

/// From 13 crossings, in the order of `Symmetry`.
inline std::array<int, 5> published_symmetries(int crossings) {
  constexpr std::array<std::array<int, 5>, 4> counts{
      {{6919, 3069, 0, 0, 0}, {37885, 8813, 6, 227, 41}, {226580, 26712, 0, 1, 0}, {1308449, 78717, 65, 1361, 113}}};
  return counts.at(crossings - 13);
}

}  // namespace knotprob::test
