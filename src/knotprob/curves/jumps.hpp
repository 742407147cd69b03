#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/error.hpp"
#include "knotprob/frame.hpp"

// The edges of a curve that a file only implies: across the walls of a box, and where there should be none.
namespace knotprob::internal::curves {

/// A fault at one point of a list.
class ErrorAtPoint : public Error {
 public:
  ErrorAtPoint(const std::string& cause, std::size_t place) : Error(cause), point(place) {}

  std::size_t point;
};

/// The points of one molecule, in order.
struct PointChain {
  Polygon points{};
  /// One for each point, or none.
  std::vector<std::int64_t> ids{};
  /// Nothing if the file does not say.
  std::optional<Curve::Ends> ends{};

  [[nodiscard]] std::int64_t id(std::size_t place) const {
    return ids.empty() ? static_cast<std::int64_t>(place) + 1 : ids[place];
  }
};

/// Between the nearest images.
double squared_distance_in(const Box& box, const SpacePoint& a, const SpacePoint& b);

/// Throws `ErrorAtPoint` for a curve with a jump, or one that is several frames with nothing between them.
void require_no_jump(const PointChain& chain);

/// Gives each bond its shortest image, unless the points are `unwrapped` and that is right. Returns whether any moved.
/// Throws `ErrorAtPoint` for a ring that winds round the box and, unless `as_listed`, where the image is in doubt.
bool unwrap(PointChain& chain, const Box& box, bool is_unwrapped, bool as_listed);

}  // namespace knotprob::internal::curves
