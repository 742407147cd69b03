#pragma once

#include <set>
#include <string>
#include <string_view>

#include "knotprob/link.hpp"
#include "knotprob/names/placement.hpp"

// A link of c components has 2^(c+1) spellings. They are numbered from 0, by form and then by orientation.
namespace knotprob::internal::names {

int link_table_size();

/// The index of the first link with at least this many crossings, or `link_table_size()` if there is none.
int first_link_index(int crossings);

/// The indices from the first to the end of the links whose names have so many crossings, and then this letter.
std::pair<int, int> link_family(int crossings, char letter);

/// Of the link at a valid index: such as `L6a4`, and its diagram with LinkInfo's numbers of the components as colours.
std::string_view link_table_name(int index);
moves::Factor link_table_factor(int index);
/// The same from the fields of a row.
moves::Factor lettered_factor(std::string_view letters, std::string_view ends);

/// The spelling of a link of the table, when it is placed so.
int spelling_of(const Placement& placement);
/// The inverse, with each component on its own colour.
Placement placement_of(int spelling, int components);

/// For each spelling, the first that these symmetries make equal to it, as data/README.md writes that.
std::string first_spellings(const std::set<Placement>& symmetries, int components);
/// The same, as the table has it.
std::string_view stored_first_spellings(int index);

/// A prime knot or link of the tables, on coloured components.
struct PlacedPrime {
  /// In the table of knots if it has one component.
  int index = 0;
  Placement placement;

  [[nodiscard]] PlacedPrime within(const Placement& outer) const { return {index, placement.within(outer)}; }

  friend auto operator<=>(const PlacedPrime&, const PlacedPrime&) = default;
};

PlacedPrime placed_knot(PrimeKnot knot, int colour);
PrimeKnot knot_of(const PlacedPrime& prime);
PrimeLink link_of(const PlacedPrime& prime);
/// The table's diagram, as it lies.
moves::Factor factor_of(const PlacedPrime& prime);

}  // namespace knotprob::internal::names
