#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/notation.hpp"

// Whether an input holds curves in space.
namespace knotprob::internal::io {

constexpr bool is_of_curves(std::optional<Notation> notation) {
  return notation == Notation::xyz || notation == Notation::vect;
}

/// Whether the line starts with the word `VECT`.
bool starts_vect(std::string_view line);

struct CurveVerdict {
  std::optional<Notation> notation = std::nullopt;
  /// For a fault in the first record, if the input is not taken for curves but looks like one.
  std::string advice{};
};

/// Looks ahead, but not past a code among the first rows. `path` is empty unless the input is a file.
CurveVerdict detect_curves(LineReader& lines, std::string_view path);

}  // namespace knotprob::internal::io
