#pragma once

#include <vector>

#include "knotprob/cases/case_set.hpp"
#include "knotprob/cases/flype_class.hpp"

namespace knotprob::internal {

/// A strand that has a shorter route, on one shadow of a class. That depends on the shadow alone, so one pass move
/// serves every coherent case that puts the strand on top, and its mirror image serves their mirror images.
struct Shortening {
  SignCondition on_top;
  std::uint16_t shadow = 0;
  std::uint8_t first = 0;
  std::uint8_t length = 0;

  /// What the move leaves of a case that meets `on_top`. Its old crossings are still tagged by their twists.
  [[nodiscard]] GaussCode apply(const FlypeClass& owner, TwistSigns signs) const;
};

/// Enough shortenings to serve every coherent case that any does. `left` becomes the other cases.
std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left);

}  // namespace knotprob::internal
