#pragma once

#include "bindings.hpp"
#include "knotprob/polygon.hpp"

namespace knotprob::python {

/// A curve that is not projected yet.
struct Polygons {
  /// Each holds the doubles of one component.
  explicit Polygons(const std::vector<nb::bytes>& coordinates);

  [[nodiscard]] Diagram diagram(std::vector<std::string>& warnings) const;

  std::vector<Polygon> components;
};

}  // namespace knotprob::python
