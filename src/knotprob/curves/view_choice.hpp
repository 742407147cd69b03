#pragma once

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal::curves {

/// Moves a curve that avoids itself, keeping its link, so that the view of predicates.hpp shows few crossings.
void turn_for_view(SpaceCurve& curve);

/// Throws `LimitError` if samples show that every view that `turn_for_view` tries has too many crossings. The curve may
/// touch itself. `turn_for_view` throws the same.
void refuse_crowded_views(const SpaceCurve& curve);

}  // namespace knotprob::internal::curves
