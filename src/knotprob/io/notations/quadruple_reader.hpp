#pragma once

#include <string_view>

#include "knotprob/io/notations/labels.hpp"

namespace knotprob::internal::io {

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

}  // namespace knotprob::internal::io
