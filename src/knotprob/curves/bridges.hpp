#pragma once

#include "knotprob/curves/posed_chain.hpp"

namespace knotprob::internal::curves {

/// The points of a random walk that stands for so many missing ones, on the edge from point `first` to the next. Its
/// steps are as long as the chain's, and where there is room it keeps a step away from the chain, itself and `others`.
Polygon bridge(const PosedChain& chain, int first, int missing, std::span<const SpacePoint> others, Random& random);

}  // namespace knotprob::internal::curves
