#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/polygon.hpp"
#include "knotprob/run.hpp"

// Random closed polygons. A seed names an endless list of them for each model and number of edges. They are
// independent, and have exactly the model's distribution but for rounding. See docs/polygons.md.
namespace knotprob {

namespace internal::sample {
class Diagonals;
}  // namespace internal::sample

enum class PolygonKind : std::uint8_t {
  equilateral,  ///< a walk of unit steps in uniform directions, given that it closes
  gaussian,     ///< a walk of normal steps whose mean square length is 1, less its mean step
  confined,     ///< equilateral, given that no point is further than the radius from the first
};

/// As in `--model`.
std::string model_word(PolygonKind kind);

struct PolygonModel {
  PolygonKind kind = PolygonKind::equilateral;
  /// In edges, and at least 1. `confined` needs it, and the others have none.
  std::optional<double> radius{};

  friend bool operator==(const PolygonModel&, const PolygonModel&) = default;
};

int max_polygon_edges(PolygonKind kind);

/// Throws `Error` for a radius that does not suit the model and for fewer than three edges, and `LimitError` past
/// `max_polygon_edges`.
void check_polygon_model(int edges, const PolygonModel& model);

/// The random polygons of one size. Each starts at the origin, and is turned uniformly about it.
class PolygonSampler {
 public:
  /// Throws as `check_polygon_model` does.
  explicit PolygonSampler(int edges, const PolygonModel& model = {});

  [[nodiscard]] int edges() const { return edges_; }
  [[nodiscard]] const PolygonModel& model() const { return model_; }

  /// It has a point for each edge. Threads may call this at the same time.
  [[nodiscard]] Polygon operator()(std::uint64_t seed, std::uint64_t index = 0) const;

 private:
  int edges_;
  PolygonModel model_;
  std::shared_ptr<const internal::sample::Diagonals> diagonals_;
};

/// Makes the first `samples` of a seed's list on all threads. `take` gets them in order, as whole frames of extended
/// XYZ that are marked as closed, and that read back as the same numbers.
void write_polygons(const PolygonSampler& sampler, std::uint64_t samples, std::uint64_t seed,
                    const std::function<void(std::string_view)>& take, const RunOptions& options = {});

}  // namespace knotprob
