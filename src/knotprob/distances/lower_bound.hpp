#pragma once

#include "knotprob/distance.hpp"

namespace knotprob::internal::distances {

struct LowerBound {
  int changes;
  Reason reason;
};

/// The best that is proved of the distance between two standardised knots.
LowerBound fewest_changes(const Identification& from, const Identification& to);

}  // namespace knotprob::internal::distances
