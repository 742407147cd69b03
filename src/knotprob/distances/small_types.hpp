#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/census/primes/knot_ids.hpp"

// The types of at most so many crossings, where a sum has those of its summands.
namespace knotprob::internal::distances {

/// In ascending order, without the unknot.
void for_each_knotted_type(int crossings, absl::FunctionRef<void(const KnotType&)> visit);

/// Numbers the sums among them in ascending order, with `ids` that have numbered none yet. Returns the number of their
/// orbits, the unknot's included.
census::Orbit number_sums(census::KnotIds& ids, int crossings);

}  // namespace knotprob::internal::distances
