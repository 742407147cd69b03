#include "knotprob/random_polygon.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/sample/polygons/diagonals.hpp"
#include "knotprob/sample/rooted.hpp"
#include "knotprob/support/messages.hpp"

// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.
namespace knotprob {
namespace internal::sample {
namespace {

using curves::operator+;  // NOLINT(misc-unused-using-decls)
using curves::operator-;  // NOLINT(misc-unused-using-decls)
using curves::operator*;  // NOLINT(misc-unused-using-decls)

/// Uniform in the unit disc. It gives uniform angles and directions, and normal numbers, with no trigonometry.
struct DiscPoint {
  explicit DiscPoint(Random& random) {
    while (square >= 1 || square == 0) {
      x = random.signed_fraction();
      y = random.signed_fraction();
      square = x * x + y * y;
    }
  }

  double x = 0;
  double y = 0;
  double square = 0;
};

/// By Archimedes' theorem, since the square of the disc's radius is uniform.
SpacePoint uniform_direction(Random& random) {
  const DiscPoint point(random);
  const double scale = 2 * std::sqrt(1 - point.square);
  return {scale * point.x, scale * point.y, 1 - 2 * point.square};
}

/// A uniform unit vector whose angle with the unit vector `axis` has this cosine.
SpacePoint direction_around(const SpacePoint& axis, double cosine, Random& random) {
  const DiscPoint point(random);
  const double scale = std::sqrt((1 - cosine * cosine) / point.square);
  // Draw it round the further pole, and reflect that pole to the axis.
  const double pole = axis[2] > 0 ? -1 : 1;
  const SpacePoint drawn{scale * point.x, scale * point.y, pole * cosine};
  const SpacePoint normal{axis[0], axis[1], axis[2] - pole};
  return drawn - (2 * curves::dot(drawn, normal) / curves::dot(normal, normal)) * normal;
}

/// Each triangle of the fan from the first point turns by a uniform angle about the diagonal before it.
Polygon fan_of_triangles(std::span<const double> diagonals, Random& random) {
  Polygon points(diagonals.size() + 1);
  points[1] = uniform_direction(random);
  for (std::size_t next = 2; next < points.size(); ++next) {
    // Measuring the last diagonal keeps rounding errors from adding up.
    const SpacePoint& last = points[next - 1];
    const double length = curves::norm(last);
    const double wanted = diagonals[next - 1];
    const double cosine = std::clamp(((wanted - length) * (wanted + length) - 1) / (2 * length), -1., 1.);
    points[next] = last + direction_around((1 / length) * last, cosine, random);
  }
  return points;
}

Polygon gaussian_polygon(int edges, Random& random) {
  // Marsaglia's polar method, for the variance 1/3.
  std::vector<double> normals;
  normals.reserve(3 * edges + 1);
  while (static_cast<int>(normals.size()) < 3 * edges) {
    const DiscPoint point(random);
    const double scale = std::sqrt(-2 * std::log(point.square) / (3 * point.square));
    normals.push_back(scale * point.x);
    normals.push_back(scale * point.y);
  }
  Polygon points(edges + 1);
  for (std::size_t edge = 0; edge + 1 < points.size(); ++edge) {
    points[edge + 1] = points[edge] + SpacePoint{normals[3 * edge], normals[3 * edge + 1], normals[3 * edge + 2]};
  }
  const SpacePoint mean_step = (1. / edges) * points.back();
  points.pop_back();
  for (int place = 1; place < edges; ++place) points[place] = points[place] - static_cast<double>(place) * mean_step;
  return points;
}

}  // namespace
}  // namespace internal::sample

std::string model_word(PolygonKind kind) {
  return std::array{"equilateral", "gaussian", "confined"}.at(static_cast<std::size_t>(kind));
}

int max_polygon_edges(PolygonKind kind) {
  return kind == PolygonKind::confined ? 10'000 : static_cast<int>(max_curve_points);
}

void check_polygon_model(int edges, const PolygonModel& model) {
  const bool is_confined = model.kind == PolygonKind::confined;
  if (is_confined && !model.radius) throw Error("confined polygons need " + internal::option_name("radius"));
  if (!is_confined && model.radius) {
    throw Error(fmt::format("{} is for confined polygons, and {} ones are free", internal::option_name("radius"),
                            model_word(model.kind)));
  }
  if (model.radius && (!std::isfinite(*model.radius) || *model.radius < 1)) {
    throw Error(
        fmt::format("the radius is a finite number of at least 1, the length of an edge, not {}", *model.radius));
  }
  if (edges < 3) throw Error(fmt::format("a polygon has at least 3 edges, not {}", edges));
  if (edges > max_polygon_edges(model.kind)) {
    throw LimitError(fmt::format("{} polygons are drawn through {} edges; {} is past that", model_word(model.kind),
                                 max_polygon_edges(model.kind), edges));
  }
}

PolygonSampler::PolygonSampler(int edges, const PolygonModel& model) : edges_(edges), model_(model) {
  check_polygon_model(edges, model);
  if (model.kind == PolygonKind::gaussian) return;
  diagonals_ = std::make_shared<const internal::sample::Diagonals>(
      edges, model.radius.value_or(std::numeric_limits<double>::infinity()));
}

Polygon PolygonSampler::operator()(std::uint64_t seed, std::uint64_t index) const {
  using namespace internal::sample;
  internal::Random random = random_for(edges_, seed, index);
  if (!diagonals_) return gaussian_polygon(edges_, random);
  return fan_of_triangles(diagonals_->draw(random), random);
}

}  // namespace knotprob
