#include "knotprob/names/link_search.hpp"

#include <bit>
#include <numeric>

#include "knotprob/diagram/isomorphism.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/moves/untangler.hpp"
#include "knotprob/moves/working_diagram.hpp"

namespace knotprob::internal::names {
namespace {

/// The diagram is read breadth first. An edge to a new crossing takes two bits, of which one says whether it enters
/// over or under; any other edge takes seven. The root is made to pass under, by a mirror if need be.
std::pair<LinkKey, Placement> read_from_root(const moves::Factor& factor, Root root) {
  constexpr int most_darts = 4 * max_link_table_crossings;
  static_assert(most_darts <= 64 && 1 + 9 * (max_link_table_crossings + 1) <= 128);
  std::array<int, most_darts> labels{};
  labels.fill(-1);
  std::array<Dart, most_darts> darts{};
  int labelled = 0;
  LinkKey key = 1;
  Placement placement{.components = 0, .is_mirrored = (root.dart % 2 == 1) != root.reflects};
  const auto reach = [&](Dart entry) {
    for (int turn = 0; turn < 4; ++turn) {
      const Dart dart = dart_at(crossing_of(entry), root.reflects ? entry - turn : entry + turn);
      labels[dart] = labelled;
      darts[labelled++] = dart;
      const int colour = factor.colours[moves::passage_at(dart)];
      if (std::ranges::count(std::span(placement.colours).first(placement.components), colour) > 0) continue;
      placement.reversed |= static_cast<int>(factor.diagram.incoming(dart)) << placement.components;
      placement.colours.at(placement.components++) = colour;
    }
  };
  reach(root.dart);
  for (int label = 0; label < labelled; ++label) {
    const Dart mate = factor.diagram.shadow().mate(darts[label]);
    if (labels[mate] < 0) {
      key = key << 2 | ((mate ^ root.dart) & 1);
      reach(mate);
    } else if (labels[mate] > label) {
      key = key << 7 | 64 | labels[mate];
    }
  }
  return {key, placement};
}

}  // namespace

KeyedLink link_key(const moves::Factor& factor) {
  KeyedLink least{absl::Uint128Max(), {}};
  for (const Root root : distinguished_roots(MapView(factor.diagram.shadow()))) {
    const auto [key, placement] = read_from_root(factor, root);
    if (key < least.key) least.placements.clear();
    least.key = std::min(least.key, key);
    if (key == least.key) least.placements.push_back(placement);
  }
  return least;
}

namespace {

// The crossing X moves to the east of the tangle T, which turns over. `start` is the south-eastern dart of X, and `top`
// and `bottom` are the darts by which two edges leave T.
//
//              north
//       ---.   .---[   ] top ---            ---[   ]---.   .---
//           \ /    [ T ]                       [ L ]    \ /
//            X     [   ]     east    -->       [   ]     X
//       ___/ \_____[   ] bottom _           ___[   ]____/ \____
//              south
moves::Factor flyped(const moves::Factor& factor, Dart start, Dart top, Dart bottom) {
  const Diagram& diagram = factor.diagram;
  const std::span<const Dart> old = diagram.shadow().mates();
  const int moved = crossing_of(start);
  const Dart north_east = next_ccw(start);
  const Dart north_west = across(start);
  const Dart south_west = next_cw(start);

  std::vector<Dart> mates(old.begin(), old.end());
  join_darts(mates, old[north_west], old[start]);
  join_darts(mates, old[south_west], old[north_east]);
  join_darts(mates, north_west, bottom);
  join_darts(mates, south_west, top);
  join_darts(mates, north_east, old[top]);
  join_darts(mates, start, old[bottom]);

  // What each dart is called afterwards: T is seen from behind, and the under-strand of X must enter at slot 0.
  std::vector<Dart> renamed(old.size());
  std::iota(renamed.begin(), renamed.end(), 0);
  std::vector<int> colours = factor.colours;
  for (std::vector<int> waiting{crossing_of(top)}; !waiting.empty();) {
    const int crossing = waiting.back();
    waiting.pop_back();
    if (renamed[dart_at(crossing, 0)] != dart_at(crossing, 0)) continue;
    std::swap(colours[2 * crossing], colours[2 * crossing + 1]);
    for (Dart dart = dart_at(crossing, 0); crossing_of(dart) == crossing; ++dart) {
      renamed[dart] = dart_at(crossing, over_slot(diagram.sign(crossing)) - dart);
      if (dart != top && dart != bottom && crossing_of(old[dart]) != moved) waiting.push_back(crossing_of(old[dart]));
    }
  }
  for (const Dart west : {north_west, south_west}) {
    colours[moves::passage_at(west)] = factor.colours[moves::passage_at(mates[west])];
    if (west % 2 == 1 || (slot_of(west) == 0) != diagram.incoming(mates[west])) continue;
    for (Dart dart = dart_at(moved, 0); crossing_of(dart) == moved; ++dart) renamed[dart] = across(dart);
  }

  std::vector<Dart> result(old.size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) result[renamed[dart]] = renamed[mates[dart]];
  return {{Trusted{}, Shadow(Trusted{}, std::move(result)), {diagram.signs().begin(), diagram.signs().end()}},
          std::move(colours)};
}

}  // namespace

void for_each_flyped(const moves::Factor& factor, absl::FunctionRef<void(const moves::Factor&)> found) {
  const std::span<const Dart> mates = factor.diagram.shadow().mates();
  const std::vector<int> face_of = darts_by_face(mates).part_of;
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    if (slot_of(start) > 1) continue;
    const auto is_far = [&](Dart dart) {
      return crossing_of(dart) != crossing_of(start) && crossing_of(mates[dart]) != crossing_of(start);
    };
    // Eastwards along the north face, and westwards along the south face.
    for (Dart top = next_on_face(mates, next_ccw(start)); is_far(top); top = next_on_face(mates, top)) {
      for (Dart back = next_on_face(mates, next_cw(start)); is_far(back); back = next_on_face(mates, back)) {
        if (face_of[mates[top]] == face_of[mates[back]]) found(flyped(factor, start, top, mates[back]));
      }
    }
  }
}

void LinkSearch::add(const moves::Factor& factor) {
  const KeyedLink keyed = link_key(factor);
  const auto [known, is_new] = placements_.try_emplace(keyed.key, keyed.placements.front());
  for (const Placement& placement : keyed.placements) {
    if (placement != known->second) symmetries_.insert(known->second.inverse().within(placement));
  }
  if (is_new) members_.push_back({factor, keyed.key, known->second});
}

void LinkSearch::consider(std::vector<moves::Factor> factors) {
  const Member& start = members_.front();
  const std::pair size(start.factor.diagram.crossings(), int{start.placement.components});
  const auto size_of = [](const moves::Factor& factor) {
    return std::pair(factor.diagram.crossings(), moves::count_colours(factor));
  };
  if (std::ranges::all_of(factors, [&](const moves::Factor& factor) { return size_of(factor) < size; })) {
    simpler_ = std::move(factors);
  } else if (factors.size() == 1 && size_of(factors.front()) == size) {
    add(factors.front());
  }
}

void LinkSearch::step() {
  if (expanded_ == members_.size()) return walk();
  const moves::Factor& member = members_[expanded_++].factor;
  consider(moves::untangled(member));
  if (!simpler_) for_each_flyped(member, [&](const moves::Factor& other) { add(other); });
}

void LinkSearch::walk() {
  constexpr std::int64_t ample_work = 1 << 24;
  const moves::Factor& member = random_member().factor;
  // Short, low walks come first and stay the commonest.
  const int reach = random_.below(std::bit_width(static_cast<unsigned>(walks_++ / 4 + 1)) + 1);
  moves::Untangler untangler(member);
  untangler.wander(12 + 24 * reach, member.diagram.crossings() + 2 * reach, ample_work, random_);
  untangler.list_all();
  untangler.shorten(ample_work);
  consider(untangler.diagram().factors());
}

}  // namespace knotprob::internal::names
