#pragma once

#include <optional>

#include "knotprob/curves/hull.hpp"
#include "knotprob/curves/posed_chain.hpp"

namespace knotprob::internal::curves {

/// The points that a closure puts before a subchain and after it. They are the same point, or both far away.
struct ClosingPath {
  SpacePoint before;
  SpacePoint after;
};

/// The paths of `minimal`, `centre` or `direct` for the subchains that start at one point. Each is bent aside by a
/// hair, so that it misses the chain even on a lattice.
class ClosingPaths {
 public:
  /// A chain of fewer edges is unknotted with any of these closures, since a knot takes six sticks.
  static constexpr int least_edges = 3;

  /// For subchains of `least_edges` or more, up to the whole stretch.
  ClosingPaths(const PosedChain& chain, Stretch stretch, Closure closure);
  ClosingPaths(const ClosingPaths&) = delete;
  ClosingPaths& operator=(const ClosingPaths&) = delete;
  ~ClosingPaths() = default;

  [[nodiscard]] const Polygon& points() const { return points_; }
  /// The whole stretch between the two points of its path. A long one is shortened, which keeps the closure's type.
  [[nodiscard]] Polygon closed_whole() const;
  /// `edges` must rise from call to call.
  ClosingPath of_first(int edges);

 private:
  [[nodiscard]] ClosingPath of_whole() const;
  [[nodiscard]] ClosingPath direct(int edges) const;
  [[nodiscard]] ClosingPath outwards(int edges, const SpacePoint& from_first, const SpacePoint& from_last) const;
  [[nodiscard]] ClosingPath from_centre(int edges, const SpacePoint& sum) const;
  [[nodiscard]] ClosingPath least_inside(int edges, const HullExit& first, const HullExit& last) const;

  Closure closure_;
  Polygon points_;
  /// For the hull, each point is moved by a hair too.
  Polygon shaken_;
  /// The state of `of_first`, after so many points.
  int taken_ = 0;
  SpacePoint sum_{};
  std::optional<Hull> hull_;
  std::optional<HullExit> first_exit_;
};

}  // namespace knotprob::internal::curves
