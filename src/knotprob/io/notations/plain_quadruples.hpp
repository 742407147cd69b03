#pragma once

#include <string_view>

#include "knotprob/io/notations/labels.hpp"

namespace knotprob::internal::io {

/// A short cut for the commonest spellings of a list of crossings that is not empty: `[[1,5,2,4],...]`, the same with
/// blanks or tuples, and `PD[X[1, 5, 2, 4], ...]`. Returns false for any other text, and never throws.
bool read_plain_quadruples(std::string_view text, Labels& labels);

}  // namespace knotprob::internal::io
