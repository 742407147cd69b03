#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal::moves {

/// The crossing moves from the west of the tangle T to its east, and T turns over.
///
///              north                              north
///       ---.   .---[   ]--- top            ---[   ]---.   .---
///           \ /    [ T ]                      [ L ]    \ /
///   crossing X     [   ]     east    -->      [   ]     X
///       ___/ \_____[   ]___ bottom         ___[   ]____/ \____
///              south                              south
struct Flype {
  /// A visit of the crossing.
  int crossing;
  /// The side of the top edge that faces north, and that of the bottom edge that faces south.
  Side top;
  Side bottom;
};

/// Each flype of a prime diagram at the crossing visited at `position`, up to the order of the crossings along a twist
/// region: the crossing leaves its own region, and joins another only at an end.
void for_each_flype(const GaussCode& code, const GaussFaces& faces, int position,
                    absl::FunctionRef<void(const Flype&)> found);

/// A visit of one crossing of each twist region. If a region has one sign, all its crossings have the same flypes.
SmallVector<int, 16> twist_regions(const GaussCode& code, const GaussFaces& faces);

GaussCode apply_flype(const GaussCode& code, const Flype& flype);

}  // namespace knotprob::internal::moves
