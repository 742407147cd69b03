#pragma once

#include <cstdint>

#include "knotprob/sample.hpp"

// The cost of sampling, from a fit to measurements; see docs/sampling.md. It sizes batches and words refusals, and
// changes no result.
namespace knotprob::internal::sample {

/// Throws `LimitError`, with the expected cost, past `max_sample_crossings()`.
void check_knot_size(int crossings, Sampling sampling);
/// Also throws unless `components` is 1, or 0 for any number.
void check_shadow_size(int crossings, int components);
/// Also throws if no diagram of this size has so many components, where 0 stands for any number.
void check_link_diagram_size(int crossings, int components);

/// How many link diagrams take about a second to draw.
int link_trial_size(int crossings);

/// How many samples take some milliseconds: at least one.
std::uint64_t shadows_in_a_batch(int crossings, int components);
std::uint64_t links_in_a_batch(int crossings, int components);

}  // namespace knotprob::internal::sample
