#include "knotprob/sample.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <optional>

#include <cstdint>
#include <span>
#include <vector>
#include "knotprob/diagram.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/rooted.hpp"
#include "knotprob/sample/seifert_circles.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/random.hpp"

// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.
namespace knotprob {
namespace internal::sample {
namespace {

/// Draws uniformly random rooted 4-regular planar maps in linear time, by Schaeffer's bijection: give each node of a
/// binary tree a bud in one of its three corners, join each bud to the next free leaf round the tree, and join the two
/// leaves that remain.
class RandomMaps {
 public:
  enum class Components : std::uint8_t { one, any };

  /// There is at least one crossing.
  RandomMaps(int crossings, Components wanted);

  /// Replaces the map, and returns its root. If a knot is wanted it gives up, and returns nothing, as soon as a strand
  /// closes too early. That takes about the same time at any size.
  std::optional<Dart> draw(Random& random);
  [[nodiscard]] std::span<const Dart> mates() const { return mates_; }

 private:
  /// Returns the dart that points to the node's parent.
  Dart add_node(int bud_slot);
  /// Whether the map may still be of the kind that is wanted.
  bool join(Dart a, Dart b);
  bool join_last_bud(Dart leaf);

  int crossings_;
  Components wanted_;
  int nodes_ = 0;
  std::vector<Dart> mates_;
  /// For a dart that is not yet joined, the other end of its strand.
  std::vector<Dart> far_ends_;
  /// The darts that the walk round the tree has yet to pass, with a bud as its complement.
  std::vector<Dart> ahead_;
  std::vector<Dart> free_buds_;
  std::vector<Dart> free_leaves_;
};

RandomMaps::RandomMaps(int crossings, Components wanted)
    : crossings_(crossings), wanted_(wanted), mates_(dart_at(crossings, 0)), far_ends_(mates_.size()) {}

Dart RandomMaps::add_node(int bud_slot) {
  const Dart stem = dart_at(nodes_++, 0);
  for (int slot = 3; slot > 0; --slot) ahead_.push_back(slot == bud_slot ? ~(stem + slot) : stem + slot);
  for (Dart dart = stem; dart < stem + 4; ++dart) far_ends_[dart] = across(dart);
  return stem;
}

bool RandomMaps::join(Dart a, Dart b) {
  join_darts(mates_, a, b);
  const Dart far_a = far_ends_[a];
  const Dart far_b = far_ends_[b];
  far_ends_[far_a] = far_b;
  far_ends_[far_b] = far_a;
  return far_a != b || wanted_ == Components::any;
}

bool RandomMaps::join_last_bud(Dart leaf) {
  const Dart bud = free_buds_.back();
  free_buds_.pop_back();
  return join(bud, leaf);
}

std::optional<Dart> RandomMaps::draw(Random& random) {
  nodes_ = 0;
  ahead_.clear();
  free_buds_.clear();
  free_leaves_.assign(1, add_node(1 + random.below(3)));
  std::uint64_t branches = 2;
  while (!ahead_.empty()) {
    const Dart dart = ahead_.back();
    ahead_.pop_back();
    if (dart < 0) {
      free_buds_.push_back(~dart);
      continue;
    }
    // Of the forests of k binary trees with m nodes, a share (k + 1) m / (k (2m + k - 1)) starts with a node.
    const std::uint64_t left = crossings_ - nodes_;
    const std::uint64_t choice = left == 0 ? 0 : random.below_wide(3 * branches * (2 * left + branches - 1));
    if (choice < 3 * (branches + 1) * left) {
      ++branches;
      join(dart, add_node(1 + static_cast<int>(choice % 3)));
      continue;
    }
    --branches;
    if (free_buds_.empty()) {
      free_leaves_.push_back(dart);
    } else if (!join_last_bud(dart)) {
      return std::nullopt;
    }
  }

  // The buds that are still free reach round to the first free leaves, of which there are two more.
  const std::size_t first = free_buds_.size();
  for (std::size_t leaf = 0; leaf < first; ++leaf) {
    if (!join_last_bud(free_leaves_[leaf])) return std::nullopt;
  }
  join(free_leaves_[first], free_leaves_[first + 1]);
  return free_leaves_[first + (random.coin() ? 1 : 0)];
}

bool all_heads(int coins, Random& random) {
  while (coins > 0 && random.coin()) --coins;
  return coins <= 0;
}

GaussCode rooted_knot_shadow(RandomMaps& maps, Random& random, const RunOptions& options) {
  constexpr int maps_between_reports = 4096;
  for (std::int64_t count = 1;; ++count) {
    if (const std::optional<Dart> root = maps.draw(random)) {
      if (std::optional<GaussCode> code = positive_gauss_code(maps.mates(), *root)) return std::move(*code);
    }
    if (count % maps_between_reports != 0) continue;
    InterruptScope::poll();
    if (options.on_progress) options.on_progress({"sampling"});
  }
}

/// Gives each orbit of crossings under a symmetry a random sign, and returns how many orbits there are. The orbits of
/// visits are the classes modulo `period`.
int sign_orbits(GaussCode& code, int period, Random& random) {
  int orbits = 0;
  for (int first = 0; first < period; ++first) {
    const int other = code[first].partner % period;
    const bool positive = other < first ? code[other].positive : random.coin();
    orbits += other < first ? 0 : 1;
    for (int position = first; position < code.length(); position += period) {
      Visit& visit = code[position];
      visit.over = visit.leftward() == positive;
      visit.positive = positive;
    }
  }
  return orbits;
}

/// Every diagram is met by exactly 2n pairs of a rooted diagram and a shift that is a symmetry of it. So draw a shift
/// and a rooted shadow, and keep them with the chance that random signs are symmetric, 2^(orbits - n).
GaussCode uniform_code(int crossings, Sampling sampling, Random& random, const RunOptions& options) {
  RandomMaps maps(crossings, RandomMaps::Components::one);
  while (true) {
    const int shift = sampling == Sampling::rooted ? 0 : random.below(2 * crossings);
    const int period = std::gcd(shift, 2 * crossings);
    // Most shifts fail on these coins, before a shadow has been paid for.
    const int most_orbits = std::min(crossings, period);
    if (!all_heads(crossings - most_orbits, random)) continue;
    GaussCode code = rooted_knot_shadow(maps, random, options);
    if (!has_symmetry(code, shift)) continue;
    const int orbits = sign_orbits(code, period, random);
    if (all_heads(most_orbits - orbits, random)) return code;
  }
}

bool has_components(const Diagram& diagram, int wanted) {
  return wanted == 0 || std::ssize(components(diagram)) == wanted;
}

/// With positive crossings.
Diagram rooted_link(const DirectedMaps& maps, int wanted, Random& random) {
  for (;; InterruptScope::poll()) {
    if (Diagram map = maps.draw(random); has_components(map, wanted)) return map;
  }
}

Diagram with_random_signs(const Diagram& map, Random& random) {
  return with_switched_crossings(map, [&](int /*crossing*/) { return random.coin(); });
}

/// Random signs that the rotation from crossing 0 to `target` keeps. It gives them with the chance that any random
/// signs are kept, 2^(orbits - n), of which the caller has tossed for all but 2^(orbits - n/2).
std::optional<Diagram> with_turning_signs(const Diagram& map, int target, Random& random) {
  const std::vector<Isomorphism> group = automorphisms(map);
  const auto rotation = std::ranges::find_if(
      group, [&](const Isomorphism& each) { return !each.reflects && crossing_of(each.image[0]) == target; });
  if (rotation == group.end()) return std::nullopt;
  std::vector<std::optional<bool>> is_switched(map.crossings());
  int orbits = 0;
  for (int first = 0; first < map.crossings(); ++first) {
    if (is_switched[first].has_value()) continue;
    ++orbits;
    const bool coin = random.coin();
    for (int c = first; !is_switched[c].has_value(); c = crossing_of(rotation->image[dart_at(c, 0)])) {
      is_switched[c] = coin;
    }
  }
  if (!all_heads(map.crossings() / 2 - orbits, random)) return std::nullopt;
  return with_switched_crossings(map, [&](int crossing) { return is_switched[crossing] == true; });
}

/// As for knots, with a crossing for the root's to turn to in place of a shift; a rotation fixes no crossing. That
/// makes diagrams uniform on the oriented sphere, where each one without a reflection comes twice.
Diagram uniform_link(const DirectedMaps& maps, int crossings, int wanted, Random& random) {
  while (true) {
    const int target = random.below(crossings);
    if (target != 0 && !all_heads(crossings - crossings / 2, random)) continue;
    const Diagram map = rooted_link(maps, wanted, random);
    std::optional<Diagram> link =
        target == 0 ? with_random_signs(map, random) : with_turning_signs(map, target, random);
    if (link && (random.coin() || std::ranges::any_of(automorphisms(*link), &Isomorphism::reflects))) {
      return *std::move(link);
    }
  }
}

/// The trial has a seed of its own, so a request is refused for every seed or for none.
void require_common(const DirectedMaps& maps, int crossings, int wanted) {
  Random random(0);
  const int tries = link_trial_size(crossings);
  for (int count = 0; count < tries; ++count) {
    InterruptScope::poll();
    if (has_components(maps.draw(random), wanted)) return;
  }
  throw LimitError(fmt::format(
      "diagrams of {} crossings with {} components are too rare to sample: there was none in the limit of {} tries",
      crossings, wanted, tries));
}

}  // namespace
}  // namespace internal::sample

LinkSampler::LinkSampler(int crossings, int components, Sampling sampling)
    : crossings_(crossings), components_(components), sampling_(sampling) {
  internal::sample::check_link_diagram_size(crossings, components);
  if (crossings == 0 || components == 1) return;
  maps_ = std::make_shared<const internal::sample::DirectedMaps>(crossings);
  internal::sample::require_common(*maps_, crossings, components);
}

Diagram LinkSampler::operator()(std::uint64_t seed, std::uint64_t index) const {
  using namespace internal;
  using namespace internal::sample;
  if (!maps_) return random_diagram(crossings_, seed, index, sampling_);
  Random random = random_for(crossings_, seed, index);
  if (sampling_ == Sampling::uniform) return uniform_link(*maps_, crossings_, components_, random);
  return with_random_signs(rooted_link(*maps_, components_, random), random);
}

Diagram random_diagram(int crossings, std::uint64_t seed, std::uint64_t index, Sampling sampling,
                       const RunOptions& options) {
  internal::sample::check_knot_size(crossings, sampling);
  if (crossings == 0) return {};
  internal::Random random = internal::sample::random_for(crossings, seed, index);
  return internal::to_diagram(internal::sample::uniform_code(crossings, sampling, random, options));
}

Shadow random_shadow(int crossings, int components, std::uint64_t seed, std::uint64_t index) {
  internal::sample::check_shadow_size(crossings, components);
  return components == 1 ? random_diagram(crossings, seed, index, Sampling::rooted).shadow()
                         : random_link_shadow(crossings, seed, index);
}

Shadow random_link_shadow(int crossings, std::uint64_t seed, std::uint64_t index) {
  internal::sample::check_shadow_size(crossings, 0);
  if (crossings == 0) return {};
  internal::Random random = internal::sample::random_for(crossings, seed, index);
  internal::sample::RandomMaps maps(crossings, internal::sample::RandomMaps::Components::any);
  maps.draw(random);
  return {internal::Trusted{}, {maps.mates().begin(), maps.mates().end()}};
}

}  // namespace knotprob
