// Chooses between the exact method and the Markov chain.

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/identify.hpp"
#include "knotprob/sample.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/markov/chain_sampler.hpp"
#include "knotprob/sample/rooted.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob {
namespace internal::sample {
namespace {

/// Throwing away a diagram that may be of the type would bias the rest.
bool is_of_type(const Diagram& diagram, const KnotType& knot) {
  for (const int effort : {default_effort, 100 * default_effort}) {
    const Identification found = identify(diagram, effort);
    if (found.unnamed.empty()) return found.named == knot;
    if (std::ranges::any_of(found.unnamed, &UnnamedSummand::outside_table)) return false;
    if (!std::ranges::includes(knot.summands(), found.named.summands())) return false;
  }
  throw LimitError("the exact method met a diagram that it cannot name; the Markov chain needs no names");
}

/// Whether so many of the tries are of the type. They have a seed of their own, so every seed gets one answer.
bool occurs(const LinkSampler& all, const KnotType& knot, int hits, int tries) {
  for (int index = 0; index < tries && hits > 0; ++index) {
    InterruptScope::poll();
    hits -= is_of_type(all(0, index), knot) ? 1 : 0;
  }
  return hits == 0;
}

}  // namespace
}  // namespace internal::sample

std::string method_word(SampleMethod method) {
  return method == SampleMethod::automatic ? "auto" : method == SampleMethod::exact ? "exact" : "chain";
}

Sampler::Sampler(int crossings, const SampleRequest& request) : knot_(request.knot) {
  using namespace internal::sample;
  check_sample_request(crossings, request);
  if (!needs_chain(crossings, request)) {
    const LinkSampler all(crossings, request.components, request.sampling);
    const std::uint64_t batch = links_in_a_batch(crossings, request.components);
    // Where one diagram in fifty is of the knot, the two methods cost about the same.
    const bool is_chosen = request.method == SampleMethod::exact;
    const int tries = !is_chosen ? 500 : crossings <= 50 ? 20'000 : 1000;
    if (!knot_ || occurs(all, *knot_, is_chosen ? 1 : 10, tries)) {
      exact_ = all;
      block_size_ = knot_ ? 1 + batch / 32 : batch;
      return;
    }
    if (is_chosen) {
      throw LimitError(fmt::format(
          "that knot is too rare for the exact method: it is none of {} diagrams of {} crossings. Leave out {}", tries,
          crossings, internal::option_name("method")));
    }
  }
  chain_ = std::make_shared<const ChainSampler>(crossings, knot_, request.sampling);
  block_size_ = ChainSampler::block_size;
}

void Sampler::for_each(std::uint64_t seed, std::uint64_t first, std::uint64_t end,
                       const std::function<void(Diagram)>& visit) const {
  using namespace internal::sample;
  if (!exact_) return chain_->for_each(seed, first, end, visit);
  for (std::uint64_t index = first; index < end; ++index) {
    if (!knot_) {
      visit((*exact_)(seed, index));
      continue;
    }
    // Each sample is the first of the type in a list of its own.
    const std::uint64_t own_seed = random_for(knot_->crossings(), seed, index).next();
    for (std::uint64_t place = 0;; ++place) {
      internal::InterruptScope::poll();
      Diagram diagram = (*exact_)(own_seed, place);
      if (!is_of_type(diagram, *knot_)) continue;
      visit(std::move(diagram));
      break;
    }
  }
}

}  // namespace knotprob
