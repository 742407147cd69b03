#pragma once

#include <absl/functional/function_ref.h>

#include <set>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::shadows {

/// The shadow of the (2, n) torus link: one ring of bigons. Darts 2 and 3 of each crossing lead to the next.
Shadow closed_twist(int crossings);

/// Adds, in canonical form, each shadow with no bigon that comes from pinching two edges of one face of a prime shadow
/// into a crossing.
void pinch_to_polyhedra(std::span<const Dart> mates, std::set<Shadow>& found);

/// The *solid* polyhedra of one size, in the order of their canonical forms, from those with one crossing fewer. In
/// these shadows, the medial graphs of the 3-connected plane graphs, four edges cut off no more than one crossing.
std::vector<Shadow> solid_polyhedra(int crossings, std::span<const Shadow> smaller,
                                    absl::FunctionRef<void()> heartbeat);

}  // namespace knotprob::internal::shadows
