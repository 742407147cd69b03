#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "knotprob/names/spelling.hpp"

// The names of prime knots in each table.
namespace knotprob::internal::names {

struct CommonName {
  /// In lower case, without blanks or punctuation.
  std::string_view word;
  std::string_view name;
  /// Whether `name` is KnotInfo's under every convention.
  bool is_fixed = false;
};

/// Letter case, blanks, hyphens, apostrophes and a final `knot` or `link` do not matter. Null if the text is no such
/// name.
const CommonName* find_common_name(std::string_view text);

/// The largest knots that the tables name differently, and that KnotInfo names without `a` or `n`.
constexpr int max_unlettered_crossings = 10;

struct PrintedName {
  /// Rises with the place of `stem` in its table.
  int rank;
  Form suffix;
  std::string stem;

  friend auto operator<=>(const PrintedName&, const PrintedName&) = default;
};

PrintedName printed_name(PrimeKnot knot, Convention convention);

/// The knot with this crossing number, family, number and form, or nothing for the unknot. Throws `Error`, with the
/// cause alone, if there is none.
std::optional<PrimeKnot> look_up(const Spelling& spelling, Convention convention);

}  // namespace knotprob::internal::names
