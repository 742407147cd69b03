#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/means.hpp"
#include "knotprob/random_polygon.hpp"

// The knots of random polygons. See docs/polygons.md.
namespace knotprob {

namespace internal::sample {
class PolygonRounds;
}  // namespace internal::sample

struct PolygonRequest {
  /// Numbers of edges. Both ends are included.
  int first = 0;
  int last = 0;
  PolygonModel model{};
  std::uint64_t seed = 0;
  /// Of each size, or 0 to go on until `stop`. Its precision is that of the selected rows, or else of the commonest,
  /// or of `?` if most samples are not named. The sizes share its time.
  std::uint64_t samples = 0;
  StopRule stop{};
  KnotSelection selection{};
  /// Whether to count prime summands, and not whole types. The selection's types must then be prime.
  bool summands = false;
  int effort = default_effort;
};

/// What the first `tally.samples` polygons of one size gave.
struct PolygonEstimate {
  int edges = 0;
  /// Of all types, whatever the selection.
  Tally tally{};
  /// If the request is for summands, as `summand_means` gives them.
  std::vector<NamedMean> summands{};
  std::vector<UnnamedMean> unnamed_summands{};
};

/// Throws at once what `polygon_estimates` would for a request that it refuses.
void check_polygon_request(const PolygonRequest& request);

/// One for each size. With `RunOptions::work_directory` it saves the types that it finds, and reuses those of the same
/// model, size, seed and effort.
std::vector<PolygonEstimate> polygon_estimates(const PolygonRequest& request, const RunOptions& options = {});

/// Computes one share of the parts into `options.work_directory`. That and a number of samples are required.
void polygon_shard(const PolygonRequest& request, Shard shard, const RunOptions& options);

/// The same work part by part. The members are those of a `GrowthRun`.
class PolygonRun {
 public:
  explicit PolygonRun(const PolygonRequest& request, const RunOptions& options = {});

  std::vector<std::size_t> missing();
  bool is_out_of_time();
  std::string compute(std::size_t number);
  void store(std::string_view text);
  std::vector<PolygonEstimate> result();

 private:
  std::shared_ptr<internal::sample::PolygonRounds> rounds_;
};

}  // namespace knotprob
