#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/knot.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::names {

/// Whose names are read.
struct Naming {
  Convention convention = Convention::knotinfo;
  /// False if it is only the default, so that a spelling with two sources is ambiguous.
  bool is_chosen = false;

  [[nodiscard]] bool is_default() const { return convention == Convention::knotinfo && !is_chosen; }
};

inline Naming naming_of(std::optional<Convention> convention) {
  return {convention.value_or(Convention::knotinfo), convention.has_value()};
}

/// `parse_knot`.
KnotType read_knot(std::string_view text, Naming naming);

/// A key that orders types as their names are ordered in this convention.
std::vector<int> name_order(const KnotType& knot, Convention convention);

/// The same order, mostly without making the keys.
bool name_precedes(const KnotType& a, const KnotType& b, Convention convention);

/// The summands of one split piece of a name.
struct NamedPiece {
  std::vector<PrimeKnot> primes;
  /// The torus knots that the table lacks, and the torus links.
  std::vector<Diagram> braids;
  /// They are not looked up yet, but each has its `table`.
  std::vector<Spelling> links;
};

/// At least one. Throws `Error` for a text that is no name, and for a knot that the table lacks.
std::vector<NamedPiece> read_pieces(std::string_view text, Naming naming);

/// A message that starts with the name, in quotes.
std::string about_name(std::string_view text, std::string_view cause);

/// The error for a name with a torus knot that the table lacks.
[[noreturn]] void throw_past_knot_table(std::string_view text);

}  // namespace knotprob::internal::names
