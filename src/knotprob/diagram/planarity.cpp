#include "knotprob/diagram/planarity.hpp"

#include <fmt/format.h>
#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::inline diagram {
namespace {

/// Euler's formula for the first crossings and the edges between them. Other edges are cut to stubs.
bool is_planar_start(std::span<const Dart> mates, int crossings) {
  const Dart darts = 4 * crossings;
  boost::disjoint_sets_with_storage<> joined(crossings);
  int pieces = crossings;
  int edges = 0;
  int faces = 0;
  std::vector<bool> seen(darts, false);
  for (Dart first = 0; first < darts; ++first) {
    if (mates[first] < first) {
      ++edges;
      const auto one = joined.find_set(crossing_of(first));
      const auto other = joined.find_set(crossing_of(mates[first]));
      pieces -= static_cast<int>(one != other);
      joined.link(one, other);
    }
    faces += static_cast<int>(!seen[first]);
    for (Dart dart = first; !seen[dart]; dart = next_cw(mates[dart] < darts ? mates[dart] : dart)) seen[dart] = true;
  }
  return crossings - edges + faces == 2 * pieces;
}

}  // namespace

int first_nonplanar_crossing(std::span<const Dart> mates) {
  int planar = 0;
  for (int nonplanar = static_cast<int>(mates.size() / 4); nonplanar - planar > 1;) {
    const int middle = (planar + nonplanar) / 2;
    (is_planar_start(mates, middle) ? planar : nonplanar) = middle;
  }
  return planar;
}

// Rosenstiehl's test. Two crossings *interlace* if their visits alternate along the knot. The diagram is planar exactly
// if an odd number of crossings interlace both a and b just when a and b interlace and have the same handedness. Sums
// along the knot give all of that, with no step that waits for a load.
bool is_small_planar(std::span<const Dart> heads, std::span<const int> entries, CrossingSet handedness) {
  const std::size_t crossings = heads.size() / 2;
  std::array<CrossingSet, 2 * most_small_crossings> sums;
  // For each crossing, the sum modulo 2 of the sets of the crossings that lie between its visits.
  const auto sum_between_visits = [&](auto set_of, std::span<CrossingSet> results) {
    CrossingSet sum = 0;
    for (std::size_t edge = 0; edge < heads.size(); ++edge) sums[edge] = sum ^= set_of(crossing_of(heads[edge]));
    for (std::size_t c = 0; c < crossings; ++c)
      results[c] = sums[entries[2 * c]] ^ sums[entries[2 * c + 1]] ^ set_of(c);
  };
  std::array<CrossingSet, most_small_crossings> interlaced;
  std::array<CrossingSet, most_small_crossings> odd;
  sum_between_visits([](std::size_t crossing) { return CrossingSet{1} << crossing; }, interlaced);
  sum_between_visits([&](std::size_t crossing) { return interlaced[crossing]; }, odd);
  CrossingSet faults = 0;
  for (std::size_t c = 0; c < crossings; ++c)
    faults |= odd[c] ^ (interlaced[c] & (handedness ^ ((handedness >> c & 1) - 1)));
  return faults == 0;
}

}  // namespace knotprob::internal::inline diagram

namespace knotprob {
namespace {

void require_pairing(std::span<const Dart> mates) {
  if (mates.size() % 4 != 0) throw Error(fmt::format("{} darts: each crossing needs four", mates.size()));
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    const Dart mate = mates[dart];
    if (mate < 0 || mate >= std::ssize(mates)) {
      throw Error(fmt::format("dart {} is joined to dart {}, which does not exist", dart, mate));
    }
    if (mate == dart) throw Error(fmt::format("dart {} is joined to itself", dart));
    if (mates[mate] != dart) {
      throw Error(fmt::format("dart {} is joined to dart {}, but that is joined to dart {}", dart, mate, mates[mate]));
    }
  }
}

/// A set of this many darts or crossings fits in a register, so a walk over them never waits for its own stores.
constexpr int word_bits = 64;

constexpr std::uint64_t bit(int index) { return std::uint64_t{1} << index; }

bool is_small_connected(std::span<const Dart> mates) {
  const int crossings = static_cast<int>(mates.size() / 4);
  std::uint64_t reached = 1;
  for (std::uint64_t done = 0; done != reached;) {
    const int crossing = std::countr_zero(reached ^ done);
    done |= bit(crossing);
    for (const Dart mate : mates.subspan(4 * crossing, 4)) reached |= bit(internal::crossing_of(mate));
  }
  return std::countr_one(reached) == crossings;
}

int count_small_faces(std::span<const Dart> mates) {
  std::array<Dart, word_bits> next;
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) next[dart] = internal::next_on_face(mates, dart);
  int count = 1;
  Dart dart = 0;
  for (std::uint64_t left = ~std::uint64_t{0} >> (word_bits - mates.size()); (left ^= bit(dart)) != 0;) {
    // Without a branch, which could not be predicted.
    const Dart after = next[dart];
    const Dart fresh = std::countr_zero(left);
    const int open = static_cast<int>(left >> after & 1);
    dart = fresh ^ ((fresh ^ after) & -open);
    count += 1 - open;
  }
  return count;
}

bool is_connected(std::span<const Dart> mates) {
  const int crossings = static_cast<int>(mates.size() / 4);
  if (crossings <= word_bits) return is_small_connected(mates);
  internal::SmallVector<int> reached(crossings, 0);
  internal::SmallVector<int, 65> queue(crossings + 1, internal::default_init);
  queue[0] = 0;
  reached[0] = 1;
  int count = 1;
  for (int next = 0; next < count && count < crossings; ++next) {
    for (const Dart mate : mates.subspan(4 * queue[next], 4)) {
      // Without a branch, which could not be predicted.
      const int neighbour = internal::crossing_of(mate);
      queue[count] = neighbour;
      count += 1 - std::exchange(reached[neighbour], 1);
    }
  }
  return count == crossings;
}

}  // namespace

// The cycles of `next_on_face`. Taking a dart out of its cycle keeps their number, unless it is the cycle's last.
int internal::count_faces(std::span<const Dart> mates) {
  if (mates.size() <= word_bits) return count_small_faces(mates);
  internal::SmallVector<Dart, 256> next(mates.size(), internal::default_init);
  internal::SmallVector<Dart, 256> previous(mates.size(), internal::default_init);
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    next[dart] = internal::next_on_face(mates, dart);
    previous[next[dart]] = dart;
  }
  int count = 0;
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    InterruptScope::poll_at(dart);
    const Dart after = next[dart];
    const Dart before = previous[dart];
    count += static_cast<int>(after == dart);
    next[before] = after;
    previous[after] = before;
  }
  return count;
}

internal::Surfaces internal::surfaces_of(std::span<const Dart> mates) {
  if (mates.empty()) return {};
  const int pieces = is_connected(mates) ? 1 : crossings_by_piece(mates).parts;
  // Euler: n - 2n + faces = 2 pieces - 2 genus.
  return {pieces, (static_cast<int>(mates.size() / 4) + 2 * pieces - count_faces(mates)) / 2};
}

int genus(std::span<const Dart> mates) {
  require_pairing(mates);
  const internal::Surfaces surfaces = internal::surfaces_of(mates);
  if (surfaces.pieces > 1) throw Error(fmt::format("not connected ({} pieces)", surfaces.pieces));
  return surfaces.genus;
}

Shadow::Shadow(std::vector<Dart> mates) : mates_(std::move(mates)) {
  if (const int handles = genus(mates_); handles != 0) {
    throw Error(fmt::format("not planar (genus {}): the fault shows first at crossing {}, counted from 1", handles,
                            internal::first_nonplanar_crossing(mates_) + 1));
  }
}

Diagram::Diagram(Shadow shadow, std::vector<Sign> signs) : shadow_(std::move(shadow)), signs_(std::move(signs)) {
  if (std::ssize(signs_) != crossings()) {
    throw Error(fmt::format("{} signs for {} crossings", signs_.size(), crossings()));
  }
  if (std::ranges::any_of(signs_, [](Sign value) { return value != Sign::positive && value != Sign::negative; })) {
    throw Error("a sign is neither +1 nor -1");
  }
  for (Dart dart = 0; dart < 4 * crossings(); ++dart) {
    const Dart mate = shadow_.mate(dart);
    if (incoming(dart) == incoming(mate)) {
      throw Error(fmt::format("inconsistent directions: the edge between darts {} and {} {} a crossing at both ends",
                              dart, mate, incoming(dart) ? "enters" : "leaves"));
    }
  }
}

}  // namespace knotprob
