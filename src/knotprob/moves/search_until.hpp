#pragma once

#include <cstddef>

#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {

/// Steps the search of a knot or a link until `name_member` succeeds on a new member, or until it meets simpler
/// factors, and then `name_factors` decides. It fails after more walks than `max_walks`.
template <class AnySearch, class NameMember, class NameFactors>
bool search_until_named(AnySearch& search, int max_walks, NameMember name_member, NameFactors name_factors) {
  for (std::size_t asked = 1; search.walks() <= max_walks;) {
    InterruptScope::poll();
    search.step();
    if (const auto& simpler = search.simpler()) return name_factors(*simpler);
    for (; asked < search.members().size(); ++asked) {
      if (name_member(search.members()[asked])) return true;
    }
  }
  return false;
}

}  // namespace knotprob::internal
