#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "knotprob/model.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/random_polygon.hpp"
#include "knotprob/sample.hpp"
#include "knotprob/shadows.hpp"

namespace knotprob {

/// Shadows or diagrams in a fixed order, made as they are asked for. It is read once, by one thread at a time. Making
/// one is quick, and throws at once for a size past the limit.
class Listing {
 public:
  /// Those of `for_each_shadow`.
  static Listing shadows(int crossings, const ShadowFilter& filter = {}, ShadowMethod method = ShadowMethod::sums);
  /// Those of `for_each_diagram`.
  static Listing diagrams(int crossings, const std::optional<KnotType>& knot = std::nullopt,
                          const DiagramModel& model = {});
  /// The first `samples` of a seed's list.
  static Listing random_diagrams(const Sampler& sampler, std::uint64_t samples, std::uint64_t seed);
  /// The same from the `Sampler` that has the default method.
  static Listing random_diagrams(int crossings, int components, std::uint64_t samples, std::uint64_t seed,
                                 Sampling sampling = Sampling::uniform);
  /// The shadows of those diagrams.
  static Listing random_shadows(const Sampler& sampler, std::uint64_t samples, std::uint64_t seed);
  /// Rooted shadows: for one component those of a `Sampler`, and for 0 those of `random_link_shadow`.
  static Listing random_shadows(int crossings, int components, std::uint64_t samples, std::uint64_t seed);
  /// The diagrams that `project` gives of the first `samples` polygons of a seed's list.
  static Listing projected_polygons(const PolygonSampler& sampler, std::uint64_t samples, std::uint64_t seed);

  /// The next ones: at most some thousands, and perhaps none. Nothing after the last.
  std::optional<std::vector<ShadowOrDiagram>> next();

  /// Makes the rest and their codes on all threads. `take` gets whole codes in order, which suit a `CodeWriter`.
  void write(Notation notation, const std::function<void(std::string_view)>& take, const RunOptions& options = {});

 private:
  struct Batches;
  explicit Listing(Batches batches);

  std::shared_ptr<Batches> batches_;
};

}  // namespace knotprob
