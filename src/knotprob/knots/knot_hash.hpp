#pragma once

#include <absl/hash/hash.h>

#include "knotprob/knot.hpp"

namespace knotprob::internal {

struct KnotTypeHash {
  std::size_t operator()(const KnotType& knot) const {
    std::size_t hash = 0;
    for (const PrimeKnot prime : knot.summands()) hash = absl::HashOf(hash, prime.index(), prime.form());
    return hash;
  }
};

}  // namespace knotprob::internal
