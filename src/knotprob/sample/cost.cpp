#include "knotprob/sample/cost.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "knotprob/support/checked.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob {

int max_sample_crossings() { return 350; }
int max_chain_crossings() { return 5000; }
int max_link_sample_crossings() { return 10'000'000; }
int max_link_diagram_crossings() { return 500; }

namespace internal::sample {
namespace {

/// Past this the chain is faster. Users cite seeds, so it must stay.
constexpr int most_exact_by_default = 50;
/// Larger sums are too slow to pass their summands through each other.
constexpr int most_crossings_of_a_knot = 60;

constexpr double seconds_a_crossing = 5e-8;
constexpr double seconds_a_batch = 5e-3;
constexpr double seconds_a_year = 365.25 * 24 * 3600;

/// The common logarithm of the time that one knot diagram takes, since the time itself overflows.
double log_seconds(int crossings, Sampling sampling) {
  constexpr double crossings_a_try = 44;
  const double size = crossings + 1;
  const double log_knot_share = std::log10(1.2) + size * std::log10(0.95) - 0.26 * std::log10(size);
  const double one_try = seconds_a_crossing * crossings_a_try * (sampling == Sampling::uniform ? 2 : 1);
  return std::log10(one_try) - log_knot_share;
}

double chain_seconds(int crossings) { return 1e-5 + 2e-8 * std::pow(crossings, 1.9); }

double link_seconds(int crossings) { return 4e-7 * (crossings + 1) * (1 + crossings / 100.0); }

std::uint64_t batch_size(double seconds_each) {
  return static_cast<std::uint64_t>(std::max(1.0, seconds_a_batch / seconds_each));
}

void check_not_negative(int crossings) {
  if (crossings < 0) throw Error(fmt::format("the number of crossings cannot be negative, as {} is", crossings));
}

}  // namespace

std::string rough_time(double logarithm) {
  const double log_years = logarithm - std::log10(seconds_a_year);
  if (log_years > 4) return fmt::format("10^{:.0f} years", log_years);
  const double seconds = std::pow(10, logarithm);
  if (seconds > 2 * seconds_a_year) return fmt::format("{:.0f} years", seconds / seconds_a_year);
  if (seconds > 48 * 3600) return fmt::format("{:.0f} days", seconds / (24 * 3600));
  if (seconds > 2 * 3600) return fmt::format("{:.0f} hours", seconds / 3600);
  if (seconds > 2 * 60) return fmt::format("{:.0f} minutes", seconds / 60);
  return fmt::format("{:.0f} seconds", seconds);
}

void check_year(double log_cost, std::string_view work) {
  if (log_cost <= std::log10(seconds_a_year)) return;
  throw LimitError(
      fmt::format("{} would take about {} of a core, and the limit is a year", work, rough_time(log_cost)));
}

void CostNotice::tell(double seconds, const RunOptions& options) {
  constexpr double worth_telling = 120;
  if (seconds < worth_telling) return;
  check_year(std::log10(seconds), "that precision");
  if (!options.on_notice || std::exchange(has_told_, true)) return;
  options.on_notice(fmt::format("that precision will take about {} of a core, or more; {} sets a limit",
                                rough_time(std::log10(seconds)), option_name("time")));
}

void check_knot_size(int crossings, Sampling sampling) {
  check_not_negative(crossings);
  if (crossings <= max_sample_crossings()) return;
  throw LimitError(
      fmt::format("the exact method draws knots of at most {} crossings: one of {} would take about {} of a core, as "
                  "nearly all shadows "
                  "of that size are of links",
                  max_sample_crossings(), crossings, rough_time(log_seconds(crossings, sampling))));
}

void check_chain_size(int crossings) {
  check_not_negative(crossings);
  check_crossing_limit(crossings, max_chain_crossings(), "random knot diagrams are drawn");
}

void check_chain_knot(const KnotType& knot) {
  if (knot.crossings() <= most_crossings_of_a_knot) return;
  throw LimitError(fmt::format("the Markov chain takes a knot whose summands have at most {} crossings in all, not {}",
                               most_crossings_of_a_knot, knot.crossings()));
}

void check_shadow_size(int crossings, int components) {
  if (components == 1) return check_knot_size(crossings, Sampling::rooted);
  if (components != 0) throw Error("random shadows have one component or any number; diagrams may have a given number");
  check_not_negative(crossings);
  if (crossings <= max_link_sample_crossings()) return;
  throw LimitError(
      fmt::format("a random link shadow has at most {} crossings, not {}", max_link_sample_crossings(), crossings));
}

void check_link_diagram_size(int crossings, int components) {
  if (components == 1) return check_knot_size(crossings, Sampling::uniform);
  check_not_negative(crossings);
  if (crossings > max_link_diagram_crossings()) {
    throw LimitError(fmt::format("a random link diagram has at most {} crossings, not {}; its shadow may have {}",
                                 max_link_diagram_crossings(), crossings, max_link_sample_crossings()));
  }
  // Each further component crosses the others twice.
  if (components < 0 || components > crossings / 2 + 1) {
    throw Error(fmt::format("no diagram of {} has {} components; the most is {}", counted_noun(crossings, "crossing"),
                            components, crossings / 2 + 1));
  }
}

bool needs_chain(int crossings, const SampleRequest& request) {
  if (request.components != 1 || request.method == SampleMethod::exact || crossings == 0) return false;
  return request.method == SampleMethod::chain || crossings > most_exact_by_default;
}

int link_trial_size(int crossings) { return static_cast<int>(2 / link_seconds(crossings)); }

std::uint64_t link_shadows_in_a_batch(int crossings) { return batch_size(seconds_a_crossing * (crossings + 1)); }

std::uint64_t links_in_a_batch(int crossings, int components) {
  if (components == 1) return batch_size(std::pow(10, log_seconds(crossings, Sampling::uniform)));
  // Most tries have another number of components.
  return batch_size(link_seconds(crossings) * (components == 0 ? 1 : 16));
}

}  // namespace internal::sample

void check_sample_request(int crossings, const SampleRequest& request) {
  using namespace internal::sample;
  if (request.components != 1 && request.knot) throw Error("diagrams of one type are drawn only for knots");
  if (request.components != 1 && request.method == SampleMethod::chain) {
    throw Error("the Markov chain draws only knots; links have the exact method");
  }
  if (request.components == 1 && request.method != SampleMethod::exact) {
    check_chain_size(crossings);
  } else {
    check_link_diagram_size(crossings, request.components);
  }
  if (!request.knot) return;
  if (request.knot->crossings() > crossings) {
    throw Error(fmt::format("no diagram of {} is of that knot, whose least has {}",
                            internal::counted_noun(crossings, "crossing"), request.knot->crossings()));
  }
  check_chain_knot(*request.knot);
}

void check_estimate_size(int crossings, std::uint64_t samples, int components, SampleMethod method) {
  using namespace internal::sample;
  const SampleRequest request{.components = components, .method = method};
  check_sample_request(crossings, request);
  if (samples == 0) throw Error("an estimate needs at least one sample");
  const double each = needs_chain(crossings, request) ? std::log10(chain_seconds(crossings))
                      : components == 1               ? log_seconds(crossings, Sampling::uniform)
                                                      : std::log10(link_seconds(crossings));
  check_year(each + std::log10(static_cast<double>(samples)),
             fmt::format("{} samples of {} crossings", samples, crossings));
}

}  // namespace knotprob
