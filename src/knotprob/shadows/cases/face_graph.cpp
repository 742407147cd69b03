#include "knotprob/shadows/cases/face_graph.hpp"

#include <bit>

namespace knotprob::internal::shadows {

FaceGraph::FaceGraph(const GaussCode& code) : code_(code) {
  const int sides = 2 * code.length();
  std::array<std::uint8_t, std::size_t{4} * max_case_crossings> next;
  list_next_sides(code, [&](Side side, Side following) { next[side] = static_cast<std::uint8_t>(following); });
  // One loop for all faces, since the ends of their own loops could not be predicted.
  std::uint64_t unseen = ~std::uint64_t{0};
  for (int step = 0, face = 0, side = 0; step < sides; ++step) {
    face_[side] = static_cast<std::uint8_t>(face);
    unseen ^= std::uint64_t{1} << side;
    const int goes_on = static_cast<int>(unseen >> next[side] & 1);
    side = (next[side] & -goes_on) | (std::countr_zero(unseen | std::uint64_t{1} << 63) & (goes_on - 1));
    face += 1 - goes_on;
  }
  for (int face = 0; face < most_faces; ++face) within_[1][face] = 1U << face;
  for (Side side = 0; side < sides; ++side) {
    within_[1][face_[side]] |= 1U << face_[other_side(side)];
    side_between_[face_[side]][face_[other_side(side)]] = static_cast<std::uint8_t>(side);
  }
}

bool FaceGraph::joins(int from, int to, int steps) {
  for (; known_distance_ < steps; ++known_distance_) {
    const auto& near = within_[known_distance_];
    auto& wider = within_[known_distance_ + 1] = near;
    for (Side side = 0; side < 2 * code_.length(); ++side) wider[face_[side]] |= near[face_[other_side(side)]];
  }
  return ((within_[steps][face_[left_of(from)]] | within_[steps][face_[right_of(from)]]) & beside(to)) != 0;
}

FaceGraph::Faces FaceGraph::neighbours(Faces faces) const {
  Faces all = 0;
  for (; faces != 0; faces &= faces - 1) all |= within_[1][std::countr_zero(faces)];
  return all;
}

/// Completes the route in every way, from one of `starts`, which are in layer `steps`.
template <typename Found>
void FaceGraph::descend(const Layers& layers, int steps, Faces starts, moves::Route& route, Found found) const {
  for (; starts != 0; starts &= starts - 1) {
    const int face = std::countr_zero(starts);
    for (Faces onward = within_[1][face] & layers[steps - 1]; onward != 0; onward &= onward - 1) {
      route.push_back(side_between_[face][std::countr_zero(onward)]);
      if (steps == 1) {
        found();
      } else {
        descend(layers, steps - 1, onward & -onward, route, found);
      }
      route.pop_back();
    }
  }
}

moves::Route FaceGraph::shortcut(moves::Strand strand) const {
  Layers layers;
  layers[0] = beside(code_.ahead(strand.first, strand.length - 1));
  const Faces start = beside(code_.before(strand.first));
  int steps = 0;
  for (; (layers[steps] & start) == 0; ++steps) layers[steps + 1] = neighbours(layers[steps]);
  moves::Route route;
  for (int face = std::countr_zero(layers[steps] & start); steps > 0; --steps) {
    const int next = std::countr_zero(within_[1][face] & layers[steps - 1]);
    route.push_back(side_between_[face][next]);
    face = next;
  }
  return route;
}

void FaceGraph::for_each_level_detour(moves::Strand strand,
                                      absl::FunctionRef<void(moves::Strand, const moves::Route&)> found) const {
  Layers pairs;
  Faces along = 0;
  for (int i = 0; i <= strand.length; ++i) along |= pairs[i] = beside(code_.ahead(code_.before(strand.first), i));
  moves::Route route;
  for (int end = 2; end <= strand.length; ++end) {
    Layers layers;
    layers[0] = pairs[end];
    layers[1] = neighbours(layers[0]) & ~along;
    Faces seen = along | layers[1];
    for (int steps = 2; steps <= end; ++steps) {
      const Faces reached = neighbours(layers[steps - 1]);
      const moves::Strand part{code_.ahead(strand.first, end - steps), steps};
      descend(layers, steps, reached & pairs[end - steps], route, [&] { found(part, route); });
      seen |= layers[steps] = reached & ~seen;
    }
  }
}

}  // namespace knotprob::internal::shadows
