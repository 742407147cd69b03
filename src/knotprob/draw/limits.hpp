#pragma once

#include "knotprob/diagram.hpp"

namespace knotprob::internal::draw {

/// Throws `LimitError` if the shadow is too large for a picture.
void check_drawable(const Shadow& shadow);

/// Counts the pictures of a grid.
class GridSize {
 public:
  /// Throws `LimitError` at the first picture that is past a limit.
  void add(const Shadow& shadow);

 private:
  int pictures_ = 0;
  int crossings_ = 0;
};

}  // namespace knotprob::internal::draw
