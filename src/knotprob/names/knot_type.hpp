#pragma once

#include <absl/hash/hash.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/knot.hpp"

namespace knotprob::internal::names {

// Both are in the order of `Symmetry`.
constexpr std::array<std::string_view, 5> symmetry_words{"chiral", "reversible", "positive amphicheiral",
                                                         "negative amphicheiral", "fully amphicheiral"};
constexpr std::array<unsigned, 5> symmetry_forms{0b0001, 0b0101, 0b0011, 0b1001, all_forms};

constexpr std::string_view symmetry_word(Symmetry symmetry) {
  return symmetry_words.at(static_cast<std::size_t>(symmetry));
}

/// The forms that are the same knot as the plain one.
constexpr unsigned equal_forms(Symmetry symmetry) { return symmetry_forms.at(static_cast<std::size_t>(symmetry)); }

/// The inverse, for a set of forms that is a group.
constexpr Symmetry symmetry_of(unsigned forms) {
  return static_cast<Symmetry>(std::ranges::find(symmetry_forms, forms) - symmetry_forms.begin());
}

/// What a name ends in.
constexpr std::string_view form_suffix(Form form) { return std::array{"", "m", "r", "mr"}[static_cast<int>(form)]; }

KnotType in_form(const KnotType& knot, Form change);

struct KnotTypeHash {
  std::size_t operator()(const KnotType& knot) const {
    std::size_t hash = 0;
    for (const PrimeKnot prime : knot.summands()) hash = absl::HashOf(hash, prime.index(), prime.form());
    return hash;
  }
};

}  // namespace knotprob::internal::names
