#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "knotprob/identify.hpp"
#include "knotprob/run.hpp"

// A seed names an endless list of independent samples for each number of crossings, and `index` picks one of them. The
// list is the same on every platform and in every release. See docs/sampling.md.
namespace knotprob {

namespace internal::sample {
class DirectedMaps;
}  // namespace internal::sample

enum class Sampling : std::uint8_t {
  uniform,  ///< every diagram is equally likely, as in the census
  rooted,   ///< twice as fast; a diagram with k automorphisms has 1/k of the weight
};

/// The most crossings that `random_diagram` and `estimate` take. The cost grows exponentially.
int max_sample_crossings();
/// The most crossings that `random_link_shadow` takes. The cost grows linearly.
int max_link_sample_crossings();

/// A random knot diagram, made on the calling thread. Past the limit it throws `LimitError` with the expected cost.
Diagram random_diagram(int crossings, std::uint64_t seed, std::uint64_t index = 0,
                       Sampling sampling = Sampling::uniform, const RunOptions& options = {});

/// A random shadow with any number of components. It is rooted: one with k automorphisms has 1/k of the weight.
Shadow random_link_shadow(int crossings, std::uint64_t seed, std::uint64_t index = 0);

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

/// An estimated probability, with an interval that covers the true one at least 95% of the time.
struct Share {
  std::uint64_t hits = 0;
  double probability = 0;
  double low = 0;
  double high = 0;

  friend bool operator==(const Share&, const Share&) = default;
};

struct EstimateEntry {
  KnotType knot;
  Share share;

  friend bool operator==(const EstimateEntry&, const EstimateEntry&) = default;
};

/// The knot types of uniformly random diagrams.
struct Estimate {
  int crossings = 0;
  std::uint64_t samples = 0;
  std::uint64_t seed = 0;
  /// Commonest first, and equal counts in the order of the types.
  std::vector<EstimateEntry> entries;
  /// The samples with a summand that was not named.
  Share unnamed;
  /// For each of those that is not proved to be outside the table, the summands that were named. It may be of any type
  /// that has these summands, and it raises the `high` of each such type as a hit would.
  std::vector<KnotType> undecided;

  /// Also for a type that did not occur.
  [[nodiscard]] Share share(const KnotType& knot) const;

  friend bool operator==(const Estimate&, const Estimate&) = default;
};

/// Names the first `samples` diagrams of this seed. Throws `LimitError`, with the expected cost, if drawing them would
/// take more than a year of one core.
Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort = default_effort,
                  const RunOptions& options = {});

/// Commonest first, and equal counts in the order of their names. A merged row has an interval of its own.
std::vector<EstimateEntry> selected(const Estimate& estimate, const KnotSelection& selection);

/// The knot types of an ensemble, such as the polygons of a simulation. Its intervals hold for independent samples.
struct Tally {
  std::uint64_t samples = 0;
  std::map<KnotType, std::uint64_t> named;
  /// The samples with a summand that was not named.
  std::uint64_t unnamed = 0;
  /// As in `Estimate`, with the number of samples for each.
  std::map<KnotType, std::uint64_t> undecided;

  void add(const Identification& knot);
  void add(const Tally& other);

  /// Also for a type that did not occur. With no samples, the interval is from 0 to 1.
  [[nodiscard]] Share share(const KnotType& knot) const;
  [[nodiscard]] Share unnamed_share() const;

  friend bool operator==(const Tally&, const Tally&) = default;
};

/// As for an estimate.
std::vector<EstimateEntry> selected(const Tally& tally, const KnotSelection& selection);

}  // namespace knotprob
