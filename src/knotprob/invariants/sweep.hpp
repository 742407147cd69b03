#pragma once

#include "knotprob/invariants/layered_tangle.hpp"
#include "knotprob/invariants/summands.hpp"

namespace knotprob::internal::invariants {

/// The polynomial of the diagram that the plan was made for.
Polynomial sweep(Skein skein, std::span<const SweepStep> plan, Budget& budget);

/// The polynomial of the unlink of `splits` + 1 components.
Polynomial unlink_polynomial(Skein skein, int splits, Budget& budget);

Polynomial skein_polynomial(Skein skein, const Diagram& diagram, Budget budget);

}  // namespace knotprob::internal::invariants
