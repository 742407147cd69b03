#pragma once

#include <string>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/knot.hpp"

namespace knotprob::internal::names {

constexpr int max_table_crossings = 16;
/// Through this size the table is KnotInfo's, and past it the output of `tabulate`.
constexpr int max_knotinfo_crossings = 13;

/// The number of prime knots in the table, up to mirror and reverse.
int table_size();

/// The index of the first knot with at least this many crossings, or `table_size()` if there is none.
int first_index(int crossings);

/// The same for the knots that are not alternating, from 11 crossings, where they come last.
int first_nonalternating_index(int crossings);

/// The plain name, and the diagram, of the knot at a valid index.
std::string table_name(int index);
GaussCode table_code(int index);

/// Such as `14n_21881`.
std::string lettered_name(int crossings, bool alternating, int number);

}  // namespace knotprob::internal::names
