#pragma once

#include <span>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::moves {

/// A connected diagram that was cut from a link. Each component of that link has a number, its colour. The link is the
/// sum of all its factors, in which components of one colour are joined, and a colour that none has is a separate
/// circle.
struct Factor {
  Diagram diagram;
  /// Two for each crossing, of the under-strand and then the over-strand. Empty if the link is a knot.
  std::vector<int> colours{};
};

/// A diagram as one factor, with its components numbered from 0.
struct WholeLink {
  explicit WholeLink(Diagram diagram);

  Factor factor;
  int colours = 1;
};

/// A diagram of a knot, as a factor of a link.
Factor coloured_knot(Diagram knot, int colour);

/// Of a factor with colours, which are as many as its components.
int count_colours(const Factor& factor);
bool is_of_one_colour(const Factor& factor);

/// The number of separate pieces of the link, free circles included.
int count_split_pieces(std::span<const Factor> factors, int colours);

/// A connected diagram of the link. Each separate piece but one costs two crossings.
Diagram sum_of_factors(std::span<const Factor> factors, int colours);

}  // namespace knotprob::internal::moves
