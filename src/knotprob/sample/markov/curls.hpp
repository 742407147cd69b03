#pragma once

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

// The chain holds a *pruned* diagram, of k crossings. Adding n - k random curls to it gives one of n. For the rooted
// diagrams of one type, or of all types,
//
//   those of n crossings = the sum over k of ways(n, k) × those of k, each with the chain's weight for its monogons.
//
// docs/markov.md derives it.
namespace knotprob::internal::sample {

/// The logarithm of ways(n, k), for 1 <= k <= n.
double log_ways(int crossings, int pruned);

/// ways(n, k + 1) / ways(n, k), which is 0 from k = n on.
double ways_step(int crossings, int pruned);

/// Adds curls up to this size, on edges and on each other, in a uniformly random way. The root is random too.
GaussCode with_random_curls(const GaussCode& pruned, int crossings, Random& random);

}  // namespace knotprob::internal::sample
