#pragma once

#include <span>

#include "knotprob/changes.hpp"
#include "knotprob/io/results/knot_rows.hpp"
#include "knotprob/io/results/row_printer.hpp"

namespace knotprob::internal::io {

/// A row for each pair of types of the results, which the listing has selected.
void print_changes(std::span<const Changes> results, const KnotListing& listing, ReportFormat format, TextWriter write);

}  // namespace knotprob::internal::io
