#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::inline diagram {

/// A user's name for an edge.
using Label = std::int64_t;
/// The label at each dart.
using Labels = SmallVector<Label, 128>;

/// Joins the darts that have one label. Throws `Error`, which names the labels, unless each occurs twice.
std::vector<Dart> pair_labels(const Labels& labels);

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

/// A short cut for the commonest PD code: a valid one of a knot, whose edges are numbered along it from 0 or 1. Then
/// the labels give every mate and sign with no search. Any other code gives nothing.
std::optional<Diagram> diagram_of_ordered_pd(const Labels& labels);

/// The diagram of a PD code's labels, beside so many circles. If they are given `clockwise`, they are turned.
Diagram diagram_of_pd(Labels& labels, int circles, bool clockwise, Assumptions& assumptions);
/// The same before its pieces are joined.
SplitMap map_of_pd(Labels& labels, bool clockwise);

/// The shadow of labels that are positive where the edge enters, and negative where it leaves.
Shadow shadow_of_signed_pd(const Labels& labels);

/// The PD code for a message, such as `[[1,4,2,5],[3,6,4,1],[5,2,6,3]]`.
std::string pd_text(const Diagram& diagram);

}  // namespace knotprob::internal::inline diagram
