#pragma once

#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::draw {

/// The faces of a shadow with crossings, and the one that is drawn outside.
struct FaceMap {
  explicit FaceMap(const Shadow& shadow);

  std::vector<std::vector<Dart>> darts;
  /// The face on the left as one leaves by each dart.
  std::vector<int> left;
  /// A large face, with the others nested in it as shallowly as can be.
  int outer = 0;
};

}  // namespace knotprob::internal::draw
