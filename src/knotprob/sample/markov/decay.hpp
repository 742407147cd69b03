#pragma once

#include <span>
#include <vector>

#include "knotprob/sample/markov/growth_sums.hpp"

namespace knotprob::internal::sample {

/// Fits the probabilities from `first` crossings to `last`, which all the curves cover exactly. Knots that differ only
/// as mirror images or reverses share a curve.
std::vector<DecayRow> fit_decay(std::span<const KnotType> knots, std::span<const CountCurve* const> curves,
                                const CountCurve& all, int first, int last);

}  // namespace knotprob::internal::sample
