#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "knotprob/sample.hpp"

// The cost of sampling, from a fit to measurements; see docs/sampling.md. It chooses the method, sizes batches and
// words refusals.
namespace knotprob::internal::sample {

constexpr double seconds_a_move = 1.6e-8;

/// Such as `3 hours`, from the common logarithm of the seconds.
std::string rough_time(double logarithm);
/// Throws `LimitError` for more than a year, given so.
void check_year(double log_cost, std::string_view work);

/// For a run that only its precision ends.
class CostNotice {
 public:
  /// Says once that a long time of one core lies ahead, and throws `LimitError` if that is more than a year.
  void tell(double seconds, const RunOptions& options);

 private:
  bool has_told_ = false;
};

/// Throws `LimitError`, with the expected cost, past `max_sample_crossings()`.
void check_knot_size(int crossings, Sampling sampling);
/// Throws `LimitError` past `max_chain_crossings()`.
void check_chain_size(int crossings);
/// Throws `LimitError` for a knot that is too large to keep.
void check_chain_knot(const KnotType& knot);
/// Also throws unless `components` is 1, or 0 for any number.
void check_shadow_size(int crossings, int components);
/// Also throws if no diagram of this size has so many components, where 0 stands for any number.
void check_link_diagram_size(int crossings, int components);

/// Whether the chain is used, however common the knot is.
bool needs_chain(int crossings, const SampleRequest& request);

/// How many link diagrams take about a second to draw.
int link_trial_size(int crossings);

/// How many samples take some milliseconds: at least one.
std::uint64_t link_shadows_in_a_batch(int crossings);
std::uint64_t links_in_a_batch(int crossings, int components);

}  // namespace knotprob::internal::sample
