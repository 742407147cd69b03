#include "knotprob/names/link_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/names/table_rows.hpp"

namespace knotprob {
namespace internal::names {
namespace {

constexpr std::string_view spelling_digits = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+-";

int link_row_crossings(const LinkRow& row) { return static_cast<int>(std::string_view(row.diagram.data()).size() / 2); }
int link_row_components(const LinkRow& row) { return static_cast<int>(std::string_view(row.ends.data()).size()); }

}  // namespace

int link_table_size() { return static_cast<int>(link_rows().size()); }

int first_link_index(int crossings) {
  return static_cast<int>(std::ranges::lower_bound(link_rows(), crossings, {}, link_row_crossings) -
                          link_rows().begin());
}

std::pair<int, int> link_family(int crossings, char letter) {
  const auto family = [](const LinkRow& row) {
    return std::pair(link_row_crossings(row), row.name[link_row_crossings(row) < 10 ? 2 : 3]);
  };
  const auto rows = link_rows();
  const std::pair wanted(crossings, letter);
  return {std::ranges::lower_bound(rows, wanted, {}, family) - rows.begin(),
          std::ranges::upper_bound(rows, wanted, {}, family) - rows.begin()};
}

std::string_view link_table_name(int index) { return link_rows()[index].name.data(); }

moves::Factor link_table_factor(int index) {
  return lettered_factor(link_rows()[index].diagram.data(), link_rows()[index].ends.data());
}

moves::Factor lettered_factor(std::string_view letters, std::string_view ends) {
  moves::Factor factor{lettered_diagram(letters, ends)};
  for (const char letter : letters) {
    factor.colours.push_back(static_cast<int>(std::ranges::lower_bound(ends, letter | 0x20) - ends.begin()));
  }
  return factor;
}

// The first component gives the form, and each later one a digit of the orientation.
int spelling_of(const Placement& placement) {
  const int first = placement.reversed & 1;
  int spelling = static_cast<int>(mirror_if(placement.is_mirrored) ^ reverse_if(first != 0));
  for (int component = 1; component < placement.components; ++component) {
    spelling = 2 * spelling + ((placement.reversed >> component & 1) ^ first);
  }
  return spelling;
}

Placement placement_of(int spelling, int components) {
  unsigned reversed = 0;
  for (int component = components - 1; component > 0; --component, spelling /= 2) {
    reversed |= (spelling & 1U) << component;
  }
  if ((spelling & static_cast<int>(Form::reverse)) != 0) reversed ^= (1U << components) - 1;
  return Placement::on_itself(components, reversed, (spelling & static_cast<int>(Form::mirror)) != 0);
}

std::string first_spellings(const std::set<Placement>& symmetries, int components) {
  std::string digits(2 << components, ' ');
  for (int first = 0; first < std::ssize(digits); ++first) {
    for (std::vector<int> waiting{first}; !waiting.empty();) {
      const int spelling = waiting.back();
      waiting.pop_back();
      if (digits[spelling] != ' ') continue;
      digits[spelling] = spelling_digits[first];
      for (const Placement& symmetry : symmetries) {
        waiting.push_back(spelling_of(symmetry.within(placement_of(spelling, components))));
      }
    }
  }
  return digits;
}

std::string_view stored_first_spellings(int index) { return link_rows()[index].first_spellings.data(); }

PlacedPrime placed_knot(PrimeKnot knot, int colour) {
  PlacedPrime prime{knot.index(), placement_of(static_cast<int>(knot.form()), 1)};
  prime.placement.colours = {colour};
  return prime;
}

PrimeKnot knot_of(const PlacedPrime& prime) {
  return PrimeKnot(prime.index, static_cast<Form>(spelling_of(prime.placement)));
}

PrimeLink link_of(const PlacedPrime& prime) {
  const int orientations = 1 << (prime.placement.components - 1);
  const int spelling = spelling_of(prime.placement);
  return PrimeLink(prime.index, spelling % orientations, static_cast<Form>(spelling / orientations));
}

moves::Factor factor_of(const PlacedPrime& prime) {
  if (prime.placement.components > 1) return placed(link_table_factor(prime.index), prime.placement);
  return moves::coloured_knot(table_diagram(KnotType({knot_of(prime)})), prime.placement.colours.front());
}

}  // namespace internal::names

PrimeLink::PrimeLink(int index, int orientation, Form form) : index_(static_cast<std::int16_t>(index)) {
  using namespace internal;
  using namespace internal::names;
  if (index < 0 || index >= link_table_size()) {
    throw Error(fmt::format("no prime link has index {}: the table holds {}", index, link_table_size()));
  }
  if (form > Form::mirror_reverse) throw Error(fmt::format("no form of a link has value {}", static_cast<int>(form)));
  const int orientations = 1 << (components() - 1);
  if (orientation < 0 || orientation >= orientations) {
    throw Error(fmt::format("{} has the orientations 0 to {}, and not {}", link_table_name(index), orientations - 1,
                            orientation));
  }
  const auto first = static_cast<int>(
      spelling_digits.find(link_rows()[index].first_spellings[static_cast<int>(form) * orientations + orientation]));
  while (link_rows()[index_].name != link_rows()[index].first_name) --index_;
  form_ = static_cast<Form>(first / orientations);
  orientation_ = static_cast<std::uint8_t>(first % orientations);
}

int PrimeLink::crossings() const { return internal::names::link_row_crossings(internal::names::link_rows()[index_]); }
int PrimeLink::components() const { return internal::names::link_row_components(internal::names::link_rows()[index_]); }

}  // namespace knotprob
