#pragma once

#include <span>
#include <string>

#include "knotprob/diagram.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::inline diagram {

/// The edges, numbered from 0 along each component in turn. It does not allocate below 33 crossings.
struct EdgeNumbers {
  /// The dart at which each edge enters a crossing.
  SmallVector<Dart, 64> head;
  /// The edge at each dart.
  SmallVector<int, 128> edge;

  /// Chooses the directions, and numbers so that each crossing is entered by one even edge and one odd. To put the
  /// even ones under gives an alternating diagram.
  explicit EdgeNumbers(std::span<const Dart> mates);
  /// A component starts with the edge that enters its first under-crossing, or if it has none, its first crossing.
  explicit EdgeNumbers(const Diagram& diagram);

  [[nodiscard]] int edges() const { return static_cast<int>(head.size()); }
  [[nodiscard]] bool incoming(Dart dart) const { return head[edge[dart]] == dart; }

 private:
  /// Numbers the component that enters at `entry`, from `next` on, and returns the first number not used.
  int number_component(std::span<const Dart> mates, Dart entry, int next);
};

/// The PD code for a message, such as `[[1,4,2,5],[3,6,4,1],[5,2,6,3]]`.
std::string pd_text(const Diagram& diagram);

}  // namespace knotprob::internal::inline diagram
