#include "knotprob/diagram/pd_code.hpp"

#include "knotprob/diagram/nonplanar.hpp"
#include "knotprob/diagram/planarity.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/messages.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <utility>

namespace knotprob::internal::inline diagram {

namespace {

/// Says, for example, "label 4 occurs three times and label 6 once".
[[noreturn]] void refuse_labels(const Labels& labels) {
  std::map<Label, std::size_t> counts;
  for (const Label label : labels) ++counts[label];
  std::vector<std::pair<Label, std::size_t>> faults;
  for (const bool too_many : {true, false}) {
    for (const auto& [label, count] : counts) {
      if (too_many ? count > 2 : count < 2) faults.emplace_back(label, count);
    }
  }
  const std::size_t shown = std::min<std::size_t>(faults.size(), 4);
  std::string message;
  for (std::size_t i = 0; i < shown; ++i) {
    const auto [label, count] = faults[i];
    if (i > 0) message += i + 1 == faults.size() ? " and " : ", ";
    message += fmt::format("label {} {}{}", label, i == 0 ? "occurs " : "",
                           count == 1 ? "once" : count_in_words(count) + " times");
  }
  if (shown < faults.size()) message += ", and so on";
  throw Error(message + "; each must occur twice");
}

/// The darts that have one label: their number in the high half, and their sum in the low.
using Ends = std::uint64_t;

/// `ends_of(label)` is a place to keep its `Ends`, which start at 0.
template <class EndsOf>
std::vector<Dart> pair_by_sums(const Labels& labels, EndsOf ends_of) {
  constexpr Ends one_end = Ends{1} << 32;
  std::vector<Dart> mates(labels.size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) ends_of(labels[dart]) += one_end + dart;
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    const Ends ends = ends_of(labels[dart]);
    if (ends / one_end != 2) refuse_labels(labels);
    mates[dart] = static_cast<Dart>(ends % one_end - dart);
  }
  return mates;
}

}  // namespace

std::vector<Dart> pair_labels(const Labels& labels) {
  Label least = labels.empty() ? 0 : labels.front();
  Label greatest = least;
  for (const Label label : labels) {
    least = std::min(least, label);
    greatest = std::max(greatest, label);
  }
  if (greatest - least <= std::ssize(labels)) {
    SmallVector<Ends, 128> table(greatest - least + 1, 0);
    return pair_by_sums(labels, [&](Label label) -> Ends& { return table[label - least]; });
  }
  absl::flat_hash_map<Label, Ends> table(labels.size() / 2);
  return pair_by_sums(labels, [&](Label label) -> Ends& { return table[label]; });
}

int EdgeNumbers::number_component(std::span<const Dart> mates, Dart entry, int next) {
  Dart* const heads = head.data();
  int* const edge_at = edge.data();
  Dart dart = entry;
  do {
    heads[next] = dart;
    edge_at[dart] = edge_at[mates[dart]] = next++;
    dart = mates[across(dart)];
  } while (dart != entry);
  return next;
}

EdgeNumbers::EdgeNumbers(std::span<const Dart> mates) : head(mates.size() / 2, default_init), edge(mates.size(), -1) {
  if (mates.empty()) return;
  // In the plane every component has even length, and returns to a crossing after an odd number of edges.
  int numbered = number_component(mates, 0, 0);
  for (int known = 0; numbered < edges(); ++known) {
    const Dart side = next_ccw(head[known]);
    if (edge[side] < 0) numbered = number_component(mates, known % 2 == 1 ? side : mates[across(side)], numbered);
  }
}

EdgeNumbers::EdgeNumbers(const Diagram& diagram)
    : head(2 * static_cast<std::size_t>(diagram.crossings()), default_init), edge(2 * head.size(), default_init) {
  std::fill_n(edge.data(), edge.size(), -1);
  int numbered = 0;
  for (const bool over : {false, true}) {
    for (int crossing = 0; crossing < diagram.crossings() && numbered < edges(); ++crossing) {
      const Dart entry = dart_at(crossing, over ? over_slot(diagram.sign(crossing)) : 0);
      if (edge[entry] < 0) numbered = number_component(diagram.shadow().mates(), entry, numbered);
    }
  }
}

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

  SmallVector<Dart> heads(edges, default_init);
  std::fill_n(heads.data(), edges, -1);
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

namespace {

/// Where a component that never passes under enters this crossing of it. Its labels rise from the least. With only two
/// edges they rise either way, and the lesser enters the crossing that is listed first.
Dart entry_by_labels(std::span<const Dart> mates, const Labels& labels, int crossing) {
  const Dart start = dart_at(crossing, 3);
  Dart least = start;
  for (Dart entry = mates[across(start)]; entry != start; entry = mates[across(entry)]) {
    if (labels[entry] < labels[least]) least = entry;
  }
  const Label after = labels[across(least)];
  const Label before = labels[across(mates[least])];
  return (after == before ? least == start : after < before) ? start : across(start);
}

/// The under-crossings of the component at `start` disagree on its direction. The odd one out is against the way that
/// most of them, and most of its labels, go.
[[noreturn]] void refuse_directions(std::span<const Dart> mates, const Labels& labels, Dart start, bool was_clockwise) {
  std::array<Dart, 2> firsts{-1, -1};
  std::int64_t votes = 0;
  Dart entry = start;
  do {
    const Label step = labels[across(entry)] - labels[entry];
    if (std::abs(step) == 1) votes += step;
    if (slot_of(entry) % 2 == 0) {
      votes += slot_of(entry) == 0 ? 1 : -1;
      if (Dart& first = firsts[slot_of(entry) / 2]; first < 0) first = entry;
    }
    entry = mates[across(entry)];
  } while (entry != start);
  const int crossing = crossing_of(firsts[votes >= 0 ? 1 : 0]);
  throw Error(fmt::format(
      "inconsistent directions: {}, starts with edge {}, but by the other crossings that edge leaves it; a crossing "
      "starts with its incoming under-strand",
      typed_crossing(labels, crossing, was_clockwise), labels[dart_at(crossing, 0)]));
}

std::vector<Sign> pd_signs(std::span<const Dart> mates, const Labels& labels, bool was_clockwise) {
  const int crossings = static_cast<int>(mates.size() / 4);
  // A bit for each slot at which a strand enters.
  SmallVector<int> entered(crossings, 0);
  const auto follow = [&](Dart start) {
    Dart entry = start;
    do {
      if (slot_of(entry) == 2) refuse_directions(mates, labels, start, was_clockwise);
      // Without a branch, which could not be predicted.
      entered[crossing_of(entry)] |= 1 << slot_of(entry);
      entry = mates[across(entry)];
    } while (entry != start);
  };
  for (int crossing = 0; crossing < crossings; ++crossing) {
    if ((entered[crossing] & 1) == 0) follow(dart_at(crossing, 0));
  }
  std::vector<Sign> signs(crossings);
  for (int crossing = 0; crossing < crossings; ++crossing) {
    if (entered[crossing] == 1) follow(entry_by_labels(mates, labels, crossing));
    // Positive if a strand enters at slot 3, again without a branch.
    signs[crossing] = static_cast<Sign>(2 * (entered[crossing] >> 3) - 1);
  }
  return signs;
}

void list_counterclockwise(Labels& labels, bool clockwise) {
  if (!clockwise) return;
  for (std::size_t first = 0; first < labels.size(); first += 4) std::swap(labels[first + 1], labels[first + 3]);
}

SplitMap map_of_labels(const Labels& labels, bool was_clockwise) {
  SplitMap map{pair_labels(labels), {}};
  map.pieces = planar_pieces(map.mates, labels, was_clockwise);
  map.signs = pd_signs(map.mates, labels, was_clockwise);
  return map;
}

}  // namespace

SplitMap map_of_pd(Labels& labels, bool clockwise) {
  list_counterclockwise(labels, clockwise);
  return map_of_labels(labels, clockwise);
}

Diagram diagram_of_pd(Labels& labels, int circles, bool clockwise, Assumptions& assumptions) {
  list_counterclockwise(labels, clockwise);
  if (std::optional<Diagram> knot = circles == 0 ? diagram_of_ordered_pd(labels) : std::nullopt)
    return *std::move(knot);
  SplitMap map = map_of_labels(labels, clockwise);
  map.circles = circles;
  return connected_diagram(std::move(map), assumptions);
}

Shadow shadow_of_signed_pd(const Labels& labels) {
  Labels edges = labels;
  for (Label& edge : edges) edge = std::abs(edge);
  std::vector<Dart> mates = pair_labels(edges);
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    if (labels[dart] == labels[mates[dart]]) {
      throw Error(
          fmt::format("label {:+} occurs twice; in signed-pd an edge occurs once with each sign", labels[dart]));
    }
  }
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    if ((labels[dart] > 0) == (labels[across(dart)] > 0)) {
      throw Error(fmt::format("labels {:+} and {:+} are opposite at crossing {}, so their signs must differ",
                              labels[dart], labels[across(dart)], crossing_of(dart) + 1));
    }
  }
  planar_pieces(mates, labels);
  return Shadow(std::move(mates));
}

std::string pd_text(const Diagram& diagram) {
  const EdgeNumbers numbers(diagram);
  std::string text = "[";
  for (Dart dart = 0; dart < 4 * diagram.crossings(); ++dart) {
    if (dart > 0) text += ',';
    if (slot_of(dart) == 0) text += '[';
    text += std::to_string(numbers.edge[dart] + 1);
    if (slot_of(dart) == 3) text += ']';
  }
  return text + ']';
}

}  // namespace knotprob::internal::inline diagram
