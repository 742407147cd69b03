#include "knotprob/io/notations/ordered_pd.hpp"

#include <array>
#include <utility>

#include "knotprob/diagram/planarity.hpp"
#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::io {
namespace {

/// A set of so many crossings fits in a word.
constexpr int most_small_crossings = 64;
using CrossingSet = std::uint64_t;

/// Rosenstiehl's test, for a knot that comes back to each crossing after an odd number of edges. Two crossings
/// *interlace* if their visits alternate along the knot. The diagram is planar exactly if an odd number of crossings
/// interlace both a and b just when a and b interlace and have the same `handedness`: whether the strand that enters on
/// an even edge is crossed from its right. Sums along the knot give all of that, with no step that waits for a load.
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

}  // namespace

std::optional<Diagram> diagram_of_ordered_pd(const Labels& labels) {
  const int edges = static_cast<int>(labels.size() / 2);
  if (edges < 4) return std::nullopt;
  Label below_one = 0;
  for (const Label label : labels) below_one |= label - 1;
  const int least = below_one < 0 ? 0 : 1;
  const Label last = least + edges - 1;
  const auto following = [&](Label label) { return label == last ? least : label + 1; };
  const auto is_edge = [&](Label label) {
    return static_cast<std::uint64_t>(label - least) < static_cast<std::uint64_t>(edges);
  };

  SmallVector<Dart> heads(edges, -1);
  Dart* const head_of = heads.data();
  std::vector<Sign> signs(edges / 2);
  // The two edges that enter each crossing.
  SmallVector<int> entries(edges, default_init);
  int* entry = entries.data();
  CrossingSet handedness = 0;
  const Label* four = labels.data();
  for (int crossing = 0; Sign & sign : signs) {
    const Label under = four[0];
    const Label right = four[1];
    const Label onward = four[2];
    const Label left = four[3];
    // Without a branch, which could not be predicted.
    const Label positive = static_cast<Label>(right == following(left));
    const Label swap = (right ^ left) & -positive;
    const Label over = right ^ swap;
    if (!is_edge(under) || !is_edge(over) || onward != following(under) || (left ^ swap) != following(over)) {
      return std::nullopt;
    }
    // In the plane, a knot comes back to a crossing after an odd number of edges.
    if (((under ^ over) & 1) == 0) return std::nullopt;
    sign = static_cast<Sign>(2 * positive - 1);
    head_of[under - least] = dart_at(crossing, 0);
    head_of[over - least] = dart_at(crossing, static_cast<int>(1 + 2 * positive));
    *entry++ = static_cast<int>(under - least);
    *entry++ = static_cast<int>(over - least);
    handedness |= static_cast<CrossingSet>((under ^ positive) & 1) << (crossing++ % most_small_crossings);
    four += 4;
  }
  Dart missing = 0;
  for (const Dart head : heads) missing |= head;
  if (missing < 0) return std::nullopt;

  std::vector<Dart> mates(labels.size());
  for (Dart tail = across(heads.back()); const Dart head : heads)
    join_darts(mates, std::exchange(tail, across(head)), head);
  const bool is_planar =
      edges <= 2 * most_small_crossings
          ? is_small_planar({heads.data(), heads.size()}, {entries.data(), entries.size()}, handedness)
          : count_faces(mates) == edges / 2 + 2;
  if (!is_planar) return std::nullopt;
  return Diagram(Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs));
}

}  // namespace knotprob::internal::io
