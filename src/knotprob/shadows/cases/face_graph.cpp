#include "knotprob/shadows/cases/face_graph.hpp"

#include <bit>

namespace knotprob::internal::shadows {

FaceGraph::FaceGraph(const GaussCode& code) : code_(code) {
  // The faces have the two colours of a chessboard, and each edge has one side of each.
  std::array<std::uint8_t, std::size_t{4} * most_crossings> next_edge;
  list_next_sides(code, [&](Side side, Side next) { next_edge[side] = static_cast<std::uint8_t>(edge_of(next)); });
  // One loop for all faces, since the ends of their own loops could not be predicted. It goes round both colours at
  // once, and numbers the faces of one upward and those of the other downward.
  struct Tour {
    int face;
    int edge = 0;
    std::uint64_t unseen = ~std::uint64_t{0};
  };
  const auto step = [&](Tour& tour, int colour) {
    const Side side = left_of(tour.edge) + ((tour.edge ^ colour) & 1);
    face_[side] = static_cast<std::uint8_t>(tour.face);
    tour.unseen ^= std::uint64_t{1} << tour.edge;
    const int following = next_edge[side];
    const int goes_on = static_cast<int>(tour.unseen >> following & 1);
    tour.edge = (following & -goes_on) | (std::countr_zero(tour.unseen) & (goes_on - 1));
    tour.face += (1 - 2 * colour) & (goes_on - 1);
  };
  const int length = code.length();
  Tour black{0};
  Tour white{code.crossings() + 1};
  for (int done = 0; done < length; ++done) {
    step(black, 0);
    step(white, 1);
  }
  static constexpr auto alone = [] {
    std::array<Faces, most_faces> bits{};
    for (int face = 0; face < most_faces; ++face) bits[face] = 1U << face;
    return bits;
  }();
  within_[0] = within_[1] = alone;
  for (int edge = 0; edge < length; ++edge) {
    const int left = face_[left_of(edge)];
    const int right = face_[right_of(edge)];
    within_[1][left] |= 1U << right;
    within_[1][right] |= 1U << left;
    side_between_[left][right] = static_cast<std::uint8_t>(left_of(edge));
    side_between_[right][left] = static_cast<std::uint8_t>(right_of(edge));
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

FaceGraph::Faces FaceGraph::along(moves::Strand strand) const {
  Faces all = beside(code_.before(strand.first));
  for (int i = 0; i < strand.length; ++i) all |= beside(code_.ahead(strand.first, i));
  return all;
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

void FaceGraph::for_each_level_detour(moves::Strand strand, absl::FunctionRef<void(const moves::Route&)> found) const {
  const int first_edge = code_.before(strand.first);
  Layers layers;
  layers[0] = beside(code_.ahead(first_edge, strand.length));
  Faces seen = along(strand);
  for (int steps = 1; steps < strand.length; ++steps) seen |= layers[steps] = neighbours(layers[steps - 1]) & ~seen;
  moves::Route route;
  descend(layers, strand.length, neighbours(layers[strand.length - 1]) & beside(first_edge), route,
          [&] { found(route); });
}

std::optional<moves::Route> FaceGraph::random_detour(moves::Strand strand, int limit, Random& random) const {
  const Faces start = beside(code_.before(strand.first));
  const Faces end = beside(code_.ahead(strand.first, strand.length - 1));
  // A route that came back to its first face might cross itself there.
  if ((start & end) != 0) return std::nullopt;
  Faces open = ~along(strand);
  // The open faces from which so many steps are enough.
  Layers within;
  within[0] = 0;
  Faces fresh = end;
  for (int steps = 1; steps < limit; ++steps) {
    fresh = neighbours(fresh) & open & ~within[steps - 1];
    within[steps] = within[steps - 1] | fresh;
  }
  const auto any_of = [&](Faces faces) {
    const int turn = random.below(code_.crossings() + 2);
    return (std::countr_zero(std::rotr(faces, turn)) + turn) % 32;
  };

  const Faces seconds = neighbours(start) & within[limit - 1];
  if (seconds == 0) return std::nullopt;
  int face = any_of(seconds);
  moves::Route route{side_between_[any_of(within_[1][face] & start)][face]};
  for (int left = limit - 1; (end >> face & 1) == 0; --left) {
    open &= ~(1U << face);
    const Faces onward = within_[1][face] & ((within[left - 1] & open) | end);
    if (onward == 0) return std::nullopt;
    const int next = any_of(onward);
    route.push_back(side_between_[face][next]);
    face = next;
  }
  return route;
}

}  // namespace knotprob::internal::shadows
