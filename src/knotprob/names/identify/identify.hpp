#pragma once

#include <cstdint>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/identify.hpp"

namespace knotprob::internal::names {

/// Whether a search is spent on a knot that is known to be outside the table, only to make its diagram smaller.
enum class Goal : std::uint8_t { name, small_diagram };

Identification identify_code(GaussCode code, int effort, Goal goal);

/// The smallest first, in an order that does not depend on how they were found.
void sort_by_size(std::vector<UnnamedSummand>& unnamed);

/// The sum of the table's diagram and those of the unnamed summands.
Diagram smallest_diagram(const Identification& knot);

/// The warning that goes with a `?`.
std::string why_unnamed(const UnnamedSummand& summand);

}  // namespace knotprob::internal::names
