#pragma once

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/identify.hpp"

namespace knotprob::internal::names {

Identification identify_code(GaussCode code, int effort, Goal goal);

/// The smallest first, in an order that does not depend on how they were found.
void sort_by_size(std::vector<UnnamedSummand>& unnamed);

}  // namespace knotprob::internal::names
