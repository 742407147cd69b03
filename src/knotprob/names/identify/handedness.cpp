#include "knotprob/names/identify/handedness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <vector>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/link.hpp"
#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/knot_table.hpp"

namespace knotprob::internal::names {
namespace {

struct PlacedFactor {
  Diagram diagram;
  std::vector<int> crossings;
};

/// Whether it is proved that reflecting the factor changes nothing. A link that is its own mirror image may be so only
/// with its components exchanged.
bool has_no_hand(const Diagram& factor) {
  const LinkIdentification link = identify_link(factor);
  return link.is_named() && std::ranges::all_of(link.pieces, [](const IdentifiedPiece& piece) {
           return piece.named.links.empty() && mirror(piece.named.knots) == piece.named.knots;
         });
}

/// Those that may differ from their mirror images, if there are several.
std::vector<PlacedFactor> handed_factors(const Diagram& diagram) {
  std::vector<PlacedFactor> factors;
  for_each_prime_factor(diagram.shadow().mates(), [&](Shadow shadow, std::span<const int> crossings) {
    if (crossings.size() < 2) return;
    factors.push_back(
        {factor_with_signs(diagram.signs(), std::move(shadow), crossings), {crossings.begin(), crossings.end()}});
  });
  std::ranges::sort(factors, {}, [](const PlacedFactor& factor) {
    return std::pair(factor.crossings.size(), factor.crossings.front());
  });
  std::vector<PlacedFactor> handed;
  for (PlacedFactor& factor : factors) {
    // The largest is the dearest to name, and does not matter by itself.
    if (&factor == &factors.back() && handed.empty()) break;
    if (!has_no_hand(factor.diagram)) handed.push_back(std::move(factor));
  }
  if (handed.size() < 2) handed.clear();
  return handed;
}

std::string listed_types(const std::set<std::string>& names, bool has_others) {
  constexpr std::size_t most = 8;
  constexpr std::size_t longest = 80;
  has_others = has_others || names.size() > most;
  std::string list;
  for (std::size_t count = 0; const std::string& each : names) {
    if (count > 0) list += count + 1 == names.size() && !has_others ? " or " : ", ";
    list += each.substr(0, longest) + (each.size() > longest ? "..." : "");
    if (++count == most) break;
  }
  return has_others ? list + " or another" : list;
}

/// A quick test for a knot. If it is false, no type is left open.
bool may_have_two_hands(const GaussCode& code) {
  if (count_prime_factors(code, 3) < 2) return false;
  std::vector<GaussCode> factors = knotted_factors(code);
  std::iter_swap(std::ranges::max_element(factors, {}, &GaussCode::length), factors.end() - 1);
  int handed = 0;
  for (GaussCode& factor : factors) {
    if (&factor == &factors.back() && handed == 0) break;
    if (factor.crossings() > max_table_crossings) return true;
    const Identification knot = identify_code(std::move(factor), 0, Goal::name);
    handed += static_cast<int>(!knot.unnamed.empty() || mirror(knot.named) != knot.named);
  }
  return handed > 1;
}

/// If reflecting factors gives more than one type and its mirror image, they are listed as `A, B or C`.
std::string types_left_open(const Diagram& diagram, Convention convention) {
  constexpr std::size_t most_tried = 4;
  const std::vector<PlacedFactor> handed = handed_factors(diagram);
  if (handed.empty()) return {};
  const std::size_t tried = handed.size() <= most_tried ? handed.size() : 2;
  std::set<std::string> names;
  std::set<std::string> mirror_pair;
  bool are_named = true;
  for (unsigned choice = 0; choice >> tried == 0; ++choice) {
    std::vector<bool> is_switched(diagram.crossings());
    for (std::size_t place = 0; place < tried; ++place) {
      for (const int crossing : handed[place].crossings) is_switched[crossing] = (choice >> place & 1) != 0;
    }
    const LinkIdentification link =
        identify_link(with_switched_crossings(diagram, [&](int crossing) -> bool { return is_switched[crossing]; }));
    names.insert(name(link, convention));
    are_named = are_named && link.is_named();
    if (choice == 0 && are_named) mirror_pair = {name(link, convention), name(mirror(link.type()), convention)};
  }
  const bool has_all = are_named && tried == handed.size();
  return has_all && names == mirror_pair ? "" : listed_types(names, !has_all);
}

}  // namespace

void require_one_type(const GaussCode& code, std::string_view notation, std::string_view other) {
  if (!may_have_two_hands(code)) return;
  const std::string types = types_left_open(to_diagram(code), Convention::knotinfo);
  if (types.empty()) return;
  throw Error(fmt::format("{} leaves each summand's handedness open, so the code could be {}; {} and pd hold this knot",
                          notation, types, other));
}

Diagram realised_diagram(LinkVisits visits, CrossingNames name, Convention convention, Assumptions& assumptions) {
  const bool is_knot = visits.lengths.size() == 1;
  if (is_knot && realise(visits.code, name) < 2) return to_diagram(visits.code);
  if (!is_knot) realise_link(visits, name);
  Diagram diagram = is_knot ? to_diagram(visits.code) : signed_diagram(visits, name, assumptions);
  if (is_knot && !may_have_two_hands(visits.code)) return diagram;
  if (const std::string types = types_left_open(diagram, convention); !types.empty()) {
    throw AmbiguityError(fmt::format(
        "the code leaves each summand's handedness open, so it may be {}; a code in pd, dt-flips or oriented-gauss "
        "says which",
        types));
  }
  return diagram;
}

}  // namespace knotprob::internal::names
