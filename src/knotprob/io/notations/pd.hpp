#pragma once

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/io/notations/labels.hpp"
#include "knotprob/notation.hpp"

namespace knotprob::internal::io {

/// The diagram of a PD code's labels, beside so many circles. The labels are left counterclockwise.
Diagram diagram_of_pd(Labels& labels, int circles, const ParseOptions& options, Assumptions& assumptions);
/// The same before its pieces are joined.
SplitMap map_of_pd(Labels& labels, const ParseOptions& options);

}  // namespace knotprob::internal::io
