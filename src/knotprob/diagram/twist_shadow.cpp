#include "knotprob/diagram/twist_shadow.hpp"

#include <algorithm>
#include <numeric>

#include "knotprob/support/checked.hpp"

namespace knotprob::internal::inline diagram {
namespace {

/// Gives the darts of `twist` to another number, turned by 0 or 1 slots.
void renumber_twist(GatheredShadow& gathered, int twist, int number, int turn) {
  TwistShadow& shadow = gathered.shadow;
  std::array<Dart, 4> far{};
  for (int slot = 0; slot < 4; ++slot) far[slot] = shadow.mates[dart_at(twist, slot)];
  for (int slot = 0; slot < 4; ++slot) shadow.join(dart_at(number, slot + turn), far[slot]);
  shadow.sizes[number] = shadow.sizes[twist];
  for (int crossing = 0; crossing < max_twist_shadow_crossings; ++crossing) {
    if (gathered.twist_of[crossing] != twist) continue;
    gathered.twist_of[crossing] = static_cast<std::uint8_t>(number);
    gathered.turned ^= static_cast<std::uint32_t>(turn) << crossing;
  }
}

/// Merges the twist across the bigon at `corner` and the next dart into this one, if the two lie in a row.
bool absorb_neighbour(GatheredShadow& gathered, Dart corner) {
  TwistShadow& shadow = gathered.shadow;
  const Dart far = shadow.mates[next_ccw(corner)];
  const int own = crossing_of(corner);
  const int other = crossing_of(far);
  const auto is_end = [&](Dart dart) { return dart % 2 == 0 || shadow.sizes[crossing_of(dart)] == 1; };
  if (other <= own || shadow.mates[corner] != next_ccw(far) || !is_end(corner) || !is_end(far)) return false;
  // No edge may come to join a twist to itself.
  if (shadow.sizes[own] + shadow.sizes[other] > max_twist_size || shadow.twists == 2) return false;

  for (const Dart dart : {corner, far}) renumber_twist(gathered, crossing_of(dart), crossing_of(dart), dart % 2);
  const Dart own_end = dart_at(own, corner + corner % 2);
  const Dart other_end = dart_at(other, far + far % 2);
  shadow.join(own_end, shadow.mates[across(other_end)]);
  shadow.join(next_ccw(own_end), shadow.mates[next_cw(other_end)]);
  shadow.sizes[own] += shadow.sizes[other];
  std::ranges::replace(gathered.twist_of, other, static_cast<std::uint8_t>(own));
  if (other != --shadow.twists) renumber_twist(gathered, shadow.twists, other, 0);
  return true;
}

}  // namespace

int TwistShadow::crossings() const { return std::accumulate(sizes.begin(), sizes.begin() + twists, 0); }

TwistShadow ungathered(std::span<const Dart> mates) {
  TwistShadow shadow;
  shadow.twists = static_cast<int>(mates.size() / 4);
  check_crossing_limit(shadow.twists, max_twist_shadow_crossings, "twists are held");
  std::fill_n(shadow.sizes.begin(), shadow.twists, 1);
  std::ranges::transform(mates, shadow.mates.begin(), [](Dart mate) { return static_cast<std::uint8_t>(mate); });
  return shadow;
}

Shadow written_out(const TwistShadow& shadow) {
  std::vector<int> first{0};
  for (int twist = 0; twist < shadow.twists; ++twist) first.push_back(first.back() + shadow.sizes[twist]);
  std::vector<Dart> mates(4 * static_cast<std::size_t>(first.back()));
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    mates[dart] = dart_at(crossing_of(dart) + (slot_of(dart) < 2 ? -1 : 1), 3 - slot_of(dart));
  }
  const auto end = [&](Dart dart) {
    return dart_at(slot_of(dart) < 2 ? first[crossing_of(dart)] : first[crossing_of(dart) + 1] - 1, dart);
  };
  for (Dart dart = 0; dart < 4 * shadow.twists; ++dart) mates[end(dart)] = end(shadow.mates[dart]);
  return Shadow(std::move(mates));
}

GatheredShadow::GatheredShadow(std::span<const Dart> mates) : shadow(ungathered(mates)) {
  std::iota(twist_of.begin(), twist_of.end(), 0);
  for (Dart corner = 0; corner < 4 * shadow.twists;) {
    corner = absorb_neighbour(*this, corner) ? dart_at(crossing_of(corner), 0) : corner + 1;
  }
}

}  // namespace knotprob::internal::inline diagram
