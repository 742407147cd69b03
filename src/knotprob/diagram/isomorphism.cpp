// A root determines a relabelling, breadth first, and so a code. The canonical form has the least code among the
// distinguished roots, and two roots with one code give an isomorphism.

#include "knotprob/diagram/isomorphism.hpp"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {
namespace {

using Colour = std::uint64_t;

/// The size of the face on the left of each dart.
MapBuffer<int, 4> face_sizes(std::span<const Dart> mates) {
  MapBuffer<int, 4> result(mates.size(), 0);
  const std::span sizes(result);
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    if (sizes[start] != 0) continue;
    int size = 1;
    for (Dart dart = next_on_face(mates, start); dart != start; dart = next_on_face(mates, dart)) ++size;
    for (Dart dart = start; sizes[dart] == 0; dart = next_on_face(mates, dart)) sizes[dart] = size;
  }
  return result;
}

/// The sizes of the four faces at the root's crossing, in the root's order, and the sign. Sizes may overflow their
/// fields: any function of them is an invariant.
Colour local_colour(const MapView& map, std::span<const int> sizes, Root root) {
  const int crossing = crossing_of(root.dart);
  Colour colour = 0;
  for (int turn = 0; turn < 4; ++turn) {
    colour = (colour << 15) + sizes[dart_at(crossing, root.reflects ? root.dart - 1 - turn : root.dart + turn)];
  }
  return 2 * colour + static_cast<Colour>(map.positive(crossing));
}

template <class Visit>
void for_each_root(const MapView& map, Visit visit) {
  const int step = map.signs.empty() ? 1 : 4;
  for (Dart dart = 0; dart < map.darts(); dart += step) {
    visit(Root{map.first_dart(dart, false), false});
    visit(Root{map.first_dart(dart, true), true});
  }
}

Roots roots_of_least_colour(const MapView& map, std::span<const int> sizes) {
  Roots roots;
  Colour least = std::numeric_limits<Colour>::max();
  for_each_root(map, [&](Root root) {
    const Colour colour = local_colour(map, sizes, root);
    if (colour > least) return;
    if (colour < least) roots.erase(roots.begin(), roots.end());
    least = colour;
    roots.push_back(root);
  });
  return roots;
}

Colour blend(Colour a, Colour b) {
  constexpr Colour golden_ratio = 0x9e3779b97f4a7c15;
  const Colour product = (a * golden_ratio + b) * golden_ratio;
  return product ^ (product >> 29);
}

/// Colours that see far. Each round blends in the colours at a distance that doubles, along the face and along the
/// strand, so that one flaw in a long periodic pattern tells all its periods apart.
std::vector<Colour> far_colours(const MapView& map, std::span<const int> sizes) {
  struct Links {
    int round_crossing;
    int along_face;
    int along_strand;
  };
  const int count = 2 * map.darts();
  std::vector<Colour> colours(count);
  std::vector<Links> links(count);
  for (int index = 0; index < count; ++index) {
    const Root root = Root::at(index);
    const auto [dart, reflects] = root;
    const Dart mate = map.mates[dart];
    const int turns = slot_of(dart - map.first_dart(dart, reflects));
    colours[index] = blend(local_colour(map, sizes, root), slot_of(reflects ? -turns : turns));
    links[index] = {Root{reflects ? next_cw(dart) : next_ccw(dart), reflects}.index(),
                    Root{reflects ? next_ccw(mate) : next_cw(mate), reflects}.index(),
                    Root{across(mate), reflects}.index()};
  }
  std::vector<Colour> next_colours(count);
  std::vector<Links> next_links(count);
  for (int distance = 1; distance < map.darts(); distance *= 2) {
    for (int index = 0; index < count; ++index) {
      const auto [turn, face, strand] = links[index];
      next_colours[index] = blend(blend(colours[index], colours[turn]), blend(colours[face], ~colours[strand]));
      next_links[index] = {turn, links[face].along_face, links[strand].along_strand};
    }
    colours.swap(next_colours);
    links.swap(next_links);
  }
  return colours;
}

template <class ColourOf>
Roots roots_of_rarest_colour(const MapView& map, ColourOf colour_of) {
  std::vector<Colour> sorted;
  for_each_root(map, [&](Root root) { sorted.push_back(colour_of(root)); });
  std::ranges::sort(sorted);
  Colour rarest = 0;
  auto fewest = std::ssize(sorted) + 1;
  for (auto run = sorted.begin(); run != sorted.end();) {
    const auto end = std::find_if(run, sorted.end(), [&](Colour colour) { return colour != *run; });
    if (end - run < fewest) {
      fewest = end - run;
      rarest = *run;
    }
    run = end;
  }
  Roots roots;
  for_each_root(map, [&](Root root) {
    if (colour_of(root) == rarest) roots.push_back(root);
  });
  return roots;
}

}  // namespace

Roots distinguished_roots(const MapView& map) {
  const auto sizes = face_sizes(map.mates);
  if (map.crossings() <= small_map_crossings) return roots_of_least_colour(map, sizes);
  constexpr std::size_t few = 32;
  Roots roots = roots_of_rarest_colour(map, [&](Root root) { return local_colour(map, sizes, root); });
  if (roots.size() <= few) return roots;
  const auto colours = far_colours(map, sizes);
  return roots_of_rarest_colour(map, [&](Root root) { return colours[root.index()]; });
}

namespace {

/// A map as seen from a root.
class Relabelling {
 public:
  Relabelling(const MapView& map, Root root) : Relabelling(map) { read(root, nullptr); }
  /// One that has read no root yet.
  explicit Relabelling(const MapView& map)
      : map_(map), label_(map.darts(), -1), original_(map.darts()), code_(map.darts()) {}

  /// Relabels from `root`, and compares the code with the rival's. Stops as soon as it is known to be greater, in time
  /// proportional to the part read.
  std::strong_ordering read(Root root, const Relabelling* rival) {
    const std::span label(label_);
    const std::span original(original_);
    const std::span code(code_);
    for (const Dart dart : original.first(labelled_)) label[dart] = -1;
    reflects_ = root.reflects;
    int labelled = 0;
    const auto reach = [&](Dart entry) {
      const Dart first = map_.first_dart(entry, root.reflects);
      for (int turn = 0; turn < 4; ++turn) {
        const Dart dart = dart_at(crossing_of(first), root.reflects ? first - turn : first + turn);
        label[dart] = labelled;
        original[labelled++] = dart;
      }
    };
    reach(root.dart);
    const int* bound = rival != nullptr ? rival->code_.data() : nullptr;
    for (Dart dart = 0; dart < labelled; ++dart) {
      const Dart mate = map_.mates[original[dart]];
      if (label[mate] < 0) reach(mate);
      code[dart] = 2 * label[mate] + static_cast<int>(map_.positive(crossing_of(original[dart])));
      if (bound == nullptr || code[dart] == bound[dart]) continue;
      if (code[dart] > bound[dart]) {
        labelled_ = labelled;
        return std::strong_ordering::greater;
      }
      bound = nullptr;
    }
    labelled_ = labelled;
    return bound != nullptr ? std::strong_ordering::equal : std::strong_ordering::less;
  }

  /// Needs equal codes.
  [[nodiscard]] Isomorphism isomorphism_to(const Relabelling& other) const {
    Isomorphism result{std::vector<Dart>(label_.size()), reflects_ != other.reflects_};
    std::ranges::transform(label_, result.image.begin(), [&](Dart label) { return other.original_[label]; });
    return result;
  }

  [[nodiscard]] Shadow shadow() const {
    std::vector<Dart> mates(code_.size());
    std::ranges::transform(code_, mates.begin(), [](int entry) { return entry >> 1; });
    return {Trusted{}, std::move(mates)};
  }

  [[nodiscard]] Diagram diagram() const {
    std::vector<Sign> signs(map_.crossings());
    for (int crossing = 0; crossing < map_.crossings(); ++crossing) {
      signs[crossing] = map_.signs[crossing_of(original_[dart_at(crossing, 0)])];
    }
    return {Trusted{}, shadow(), std::move(signs)};
  }

 private:
  MapView map_;
  MapBuffer<Dart, 4> label_;
  MapBuffer<Dart, 4> original_;
  MapBuffer<int, 4> code_;
  int labelled_ = 0;
  bool reflects_ = false;
};

/// The orbits of the roots under the automorphisms found so far. If only the least root of each is read, every tie at
/// least doubles the known group, so ties are few.
class RootOrbits {
 public:
  explicit RootOrbits(const MapView& map) : parent_(2 * map.mates.size()) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  void add(const Isomorphism& automorphism) {
    for (int index = 0; index < std::ssize(parent_); ++index) {
      const Root root = Root::at(index);
      const int one = least(index);
      const int other = least(Root{automorphism.image[root.dart], root.reflects != automorphism.reflects}.index());
      parent_[std::max(one, other)] = std::min(one, other);
    }
  }

  [[nodiscard]] bool is_least(Root root) const { return parent_[root.index()] == root.index(); }

 private:
  int least(int index) {
    while (parent_[index] != index) {
      parent_[index] = parent_[parent_[index]];
      index = parent_[index];
    }
    return index;
  }

  std::vector<int> parent_;
};

/// `build` applied to the relabelling with the least code.
template <class Build>
auto from_least_code(const MapView& map, Build build) {
  // The roots come in ascending order, so the least of an orbit is met before the others.
  const Roots roots = distinguished_roots(map);
  Relabelling first(map, roots.front());
  if (roots.size() == 1) return (first.*build)();
  Relabelling second(map);
  Relabelling* best = &first;
  Relabelling* trial = &second;
  std::optional<RootOrbits> orbits;
  for (const Root root : std::span(roots).subspan(1)) {
    if (orbits && !orbits->is_least(root)) continue;
    const auto order = trial->read(root, best);
    if (std::is_lt(order)) {
      std::swap(best, trial);
    } else if (std::is_eq(order) && map.crossings() > small_map_crossings) {
      if (!orbits) orbits.emplace(map);
      orbits->add(best->isomorphism_to(*trial));
    }
  }
  return (best->*build)();
}

std::vector<Isomorphism> map_isomorphisms(const MapView& from, const MapView& to) {
  if (from.darts() != to.darts()) return {};
  if (from.darts() == 0) return {Isomorphism{}};
  const Roots roots = distinguished_roots(from);
  const Relabelling source(from, roots.front());
  Relabelling target(to);
  std::vector<Isomorphism> result;
  const bool same = from.mates.data() == to.mates.data();
  for (const Root root : same ? roots : distinguished_roots(to)) {
    if (std::is_eq(target.read(root, &source))) result.push_back(source.isomorphism_to(target));
  }
  return result;
}

}  // namespace

}  // namespace knotprob::internal::inline diagram

namespace knotprob {

std::vector<Isomorphism> isomorphisms(const Shadow& from, const Shadow& to) {
  return internal::map_isomorphisms(internal::MapView(from), internal::MapView(to));
}

std::vector<Isomorphism> isomorphisms(const Diagram& from, const Diagram& to) {
  return internal::map_isomorphisms(internal::MapView(from), internal::MapView(to));
}

std::vector<Isomorphism> automorphisms(const Shadow& shadow) { return isomorphisms(shadow, shadow); }
std::vector<Isomorphism> automorphisms(const Diagram& diagram) { return isomorphisms(diagram, diagram); }

Shadow canonical_form(const Shadow& shadow) {
  if (shadow.crossings() == 0) return shadow;
  return internal::from_least_code(internal::MapView(shadow), &internal::Relabelling::shadow);
}

Diagram canonical_form(const Diagram& diagram) {
  if (diagram.crossings() == 0) return diagram;
  return internal::from_least_code(internal::MapView(diagram), &internal::Relabelling::diagram);
}

bool isomorphic(const Shadow& a, const Shadow& b) {
  return a.crossings() == b.crossings() && canonical_form(a) == canonical_form(b);
}

bool isomorphic(const Diagram& a, const Diagram& b) {
  return a.crossings() == b.crossings() && canonical_form(a) == canonical_form(b);
}

}  // namespace knotprob
