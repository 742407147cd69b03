#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "knotprob/run.hpp"
#include "knotprob/tally.hpp"

// A seed names an endless list of samples for each number of crossings and each method, and `index` picks one of them.
// The list is the same on every platform. See docs/sampling.md and docs/markov.md.
namespace knotprob {

namespace internal::sample {
class ChainSampler;
class DirectedMaps;
}  // namespace internal::sample

enum class Sampling : std::uint8_t {
  uniform,  ///< every diagram is equally likely, as in the census
  rooted,   ///< twice as fast; a diagram with k automorphisms has 1/k of the weight
};

enum class SampleMethod : std::uint8_t {
  automatic,  ///< whichever is faster
  exact,      ///< independent samples, with exactly the right weights
  chain,      ///< a Markov chain, whose samples are nearly so. It draws only knots
};

/// As in `--method`.
std::string method_word(SampleMethod method);

/// The most crossings that the exact method takes, and so `random_diagram`. The cost grows exponentially.
int max_sample_crossings();
/// The most crossings that the Markov chain takes.
int max_chain_crossings();
/// The most crossings that `random_link_shadow` takes. The cost grows linearly.
int max_link_sample_crossings();

/// A random knot diagram, made on the calling thread. Past the limit it throws `LimitError` with the expected cost.
Diagram random_diagram(int crossings, std::uint64_t seed, std::uint64_t index = 0,
                       Sampling sampling = Sampling::uniform, const RunOptions& options = {});

/// A random shadow with any number of components. It is rooted: one with k automorphisms has 1/k of the weight.
Shadow random_link_shadow(int crossings, std::uint64_t seed, std::uint64_t index = 0);
/// That for `components` 0, and for 1 the shadow of a rooted `random_diagram`. Any other number is an `Error`.
Shadow random_shadow(int crossings, int components, std::uint64_t seed, std::uint64_t index = 0);

/// The most crossings that a `LinkSampler` takes.
int max_link_diagram_crossings();

/// The random link diagrams of one size, knots included, in the model of `link_census`.
class LinkSampler {
 public:
  /// `components` is 0 for any number, and 1 gives the knots of `random_diagram`. This takes up to seconds, which a
  /// `ProgressScope` can follow. Throws `LimitError` past the limit, and where such diagrams are too rare to draw.
  explicit LinkSampler(int crossings, int components = 0, Sampling sampling = Sampling::uniform);

  /// Threads may call this at the same time.
  [[nodiscard]] Diagram operator()(std::uint64_t seed, std::uint64_t index = 0) const;

 private:
  int crossings_;
  int components_;
  Sampling sampling_;
  std::shared_ptr<const internal::sample::DirectedMaps> maps_;
};

/// Which random diagrams of a size are wanted, and how they are drawn.
struct SampleRequest {
  /// 0 for any number.
  int components = 1;
  /// Only the diagrams of this type.
  std::optional<KnotType> knot{};
  SampleMethod method = SampleMethod::automatic;
  Sampling sampling = Sampling::uniform;
};

/// Throws at once what a `Sampler` would for a size or a request that it refuses.
void check_sample_request(int crossings, const SampleRequest& request);

/// The random diagrams of one size, by either method.
class Sampler {
 public:
  /// This tunes the chain, or tries the exact method, for up to seconds, which a `ProgressScope` can follow. Throws
  /// `LimitError` past a limit, and `Error` if there is no such diagram.
  explicit Sampler(int crossings, const SampleRequest& request = {});

  /// `exact` or `chain`.
  [[nodiscard]] SampleMethod method() const { return chain_ ? SampleMethod::chain : SampleMethod::exact; }
  /// The samples are made so many at a time, so that a range of them is cheapest if it starts at a multiple of this.
  [[nodiscard]] std::uint64_t block_size() const { return block_size_; }

  /// Visits the samples from index `first` to before `end`. Threads may call this at the same time.
  void for_each(std::uint64_t seed, std::uint64_t first, std::uint64_t end,
                const std::function<void(Diagram)>& visit) const;

 private:
  std::optional<KnotType> knot_;
  std::optional<LinkSampler> exact_;
  std::shared_ptr<const internal::sample::ChainSampler> chain_;
  std::uint64_t block_size_ = 1;
};

/// The types of uniformly random diagrams. `Type` is `KnotType` or `LinkType`.
template <class Type>
struct EstimateOf {
  int crossings = 0;
  std::uint64_t samples = 0;
  std::uint64_t seed = 0;
  /// Commonest first, and equal counts in the order of the types.
  std::vector<TallyEntryOf<Type>> entries{};
  /// The samples with a factor that was not named.
  Share unnamed{};
  /// As in a tally, with an element for each sample.
  std::vector<Type> undecided{};
  /// Of every sample, or 0 for any number.
  int components = std::is_same_v<Type, KnotType> ? 1 : 0;
  /// `exact` or `chain`.
  SampleMethod method = SampleMethod::exact;
  /// As in a tally.
  std::map<int, std::uint64_t> unnamed_by_crossings{};

  /// Also for a type that did not occur.
  [[nodiscard]] Share share(const Type& type) const;
  /// The counts alone, which can be added to others.
  [[nodiscard]] TallyOf<Type> tally() const;

  friend bool operator==(const EstimateOf&, const EstimateOf&) = default;
};

template <class Type>
std::vector<TallyEntryOf<Type>> selected(const EstimateOf<Type>& estimate, const SelectionOf<Type>& selection) {
  return selected(estimate.tally(), selection);
}

using Estimate = EstimateOf<KnotType>;
using LinkEstimate = EstimateOf<LinkType>;

/// Names the first `samples` diagrams of this seed. Throws `LimitError`, with the expected cost, if drawing them would
/// take more than a year of one core.
Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort = default_effort,
                  const RunOptions& options = {}, SampleMethod method = SampleMethod::automatic);

/// The same for links.
LinkEstimate link_estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int components = 0,
                           int effort = default_effort, const RunOptions& options = {},
                           SampleMethod method = SampleMethod::automatic);

/// Throws at once what those two would for a size that they refuse.
void check_estimate_size(int crossings, std::uint64_t samples, int components = 1,
                         SampleMethod method = SampleMethod::automatic);

}  // namespace knotprob
