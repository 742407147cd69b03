#pragma once

#include <cstdint>

#include "knotprob/diagram.hpp"
#include "knotprob/polynomial.hpp"

// The conventions are KnotInfo's, and the examples are of its 3_1, the right-handed trefoil. All functions take links
// unless they say otherwise. A result is exact: past the limits on work, memory and the size of integers in
// docs/conventions.md, a function throws `LimitError`.
namespace knotprob {

/// P(+)/v - v P(-) = z P(0), and the unknot has 1: `2*v^2 - v^4 + v^2*z^2`.
Polynomial homfly(const Diagram& diagram);

/// F = a^(-writhe) L, where L(+) + L(-) = z (L(0) + L(infinity)), a positive curl multiplies L by a, and the circle
/// has 1: `-a^(-4) - 2*a^(-2) + a^(-5)*z + a^(-3)*z + a^(-4)*z^2 + a^(-2)*z^2`.
Polynomial kauffman(const Diagram& diagram);

/// V(+)/t - t V(-) = (t^(1/2) - t^(-1/2)) V(0), and the unknot has 1: `t + t^3 - t^4`. In `Variables::root_t`, for
/// knots too.
Polynomial jones(const Diagram& diagram);

/// In one variable, and multiplied by the unit that makes its lowest term a positive constant: `1 - t + t^2`.
/// A split link has 0.
Polynomial alexander(const Diagram& diagram);

/// The absolute value of the Alexander polynomial at -1.
Count determinant(const Diagram& diagram);

/// Negative for positive knots: -2.
int signature(const Diagram& diagram);

/// The sum of the signs. It belongs to the diagram, and not to the knot.
int writhe(const Diagram& diagram);

/// The Vassiliev invariant of order two, which is the coefficient of z^2 in the Conway polynomial: 1.
/// Throws `Error` for a link.
std::int64_t v2(const Diagram& diagram);

/// Arnold's J+ + 2 St, which is 8 times the mean of `v2` over all signs: 2. Throws `Error` for a link shadow.
std::int64_t arnold_defect(const Shadow& shadow);

}  // namespace knotprob
