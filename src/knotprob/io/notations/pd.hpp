#pragma once

#include "knotprob/io/notations/number_lists.hpp"

namespace knotprob::internal::io {

/// A short cut for the commonest spellings of a list of crossings that is not empty: `[[1,5,2,4],...]`, the same with
/// blanks or tuples, and `PD[X[1, 5, 2, 4], ...]`. Returns false for any other text, and never throws.
bool read_plain_quadruples(std::string_view text, Labels& labels);

/// Whether the text starts with a bracket, `PD[`, `X[` or `X` and a subscript.
bool starts_quadruples(std::string_view text);

struct Quadruples {
  Labels labels;
  /// KnotTheory's circles with no crossing, `Loop[1]`.
  int loops = 0;
};

/// Reads a list of crossings of four labels each. Brackets have any shape, and the outer pair may be left out; `PD`
/// and `X` may precede them; commas, semicolons and blanks separate.
Quadruples read_quadruples(std::string_view text);
/// A single row without brackets is the crossings one after another, as numpy saves a flattened code.
Quadruples read_quadruples(const NumberLists& lists);

}  // namespace knotprob::internal::io
