// PD codes: each crossing's edges, counterclockwise from the incoming under-strand.
// `signed-pd` is the paper's code of a shadow: each crossing's edges counterclockwise, +e where e enters and -e where
// it leaves.

#include "knotprob/io/notations/pd.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "knotprob/diagram/planarity.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/nonplanar.hpp"
#include "knotprob/io/notations/quadruples.hpp"

namespace knotprob::internal::io {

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

namespace {

void append_pd_shadow(std::string& out, std::span<const Dart> mates) {
  const EdgeNumbers numbers(mates);
  append_quadruples(out, numbers.edges() / 2,
                    [head = numbers.head.data(), edge = numbers.edge.data()](char* end, int crossing, int slot) {
                      const Dart under = head[2 * crossing];
                      return put_label(end, edge[dart_at(crossing_of(under), under + slot)] + 1);
                    });
}

void append_pd_diagram(std::string& out, const Diagram& diagram) {
  const EdgeNumbers numbers(diagram);
  append_quadruples(out, diagram.crossings(), [edge = numbers.edge.data()](char* end, int crossing, int slot) {
    return put_label(end, edge[dart_at(crossing, slot)] + 1);
  });
}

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

void list_counterclockwise(Labels& labels, const ParseOptions& options) {
  if (!options.clockwise) return;
  for (std::size_t first = 0; first < labels.size(); first += 4) std::swap(labels[first + 1], labels[first + 3]);
}

SplitMap map_of_labels(const Labels& labels, bool was_clockwise) {
  SplitMap map{pair_labels(labels), {}};
  map.pieces = planar_pieces(map.mates, labels, was_clockwise);
  map.signs = pd_signs(map.mates, labels, was_clockwise);
  return map;
}

template <class Source>
Item parse_pd(Source source, const ParseOptions& options, Assumptions& assumptions) {
  Quadruples code = read_quadruples(source);
  return diagram_of_pd(code.labels, code.loops, options, assumptions);
}

}  // namespace

SplitMap map_of_pd(Labels& labels, const ParseOptions& options) {
  list_counterclockwise(labels, options);
  return map_of_labels(labels, options.clockwise);
}

Diagram diagram_of_pd(Labels& labels, int circles, const ParseOptions& options, Assumptions& assumptions) {
  list_counterclockwise(labels, options);
  if (std::optional<Diagram> knot = circles == 0 ? diagram_of_ordered_pd(labels) : std::nullopt)
    return *std::move(knot);
  SplitMap map = map_of_labels(labels, options.clockwise);
  map.circles = circles;
  return connected_diagram(std::move(map), assumptions);
}

const Codec pd_codec{Notation::pd, "pd", append_pd_shadow, append_pd_diagram, parse_pd, parse_pd};

namespace {

void append_signed_pd(std::string& out, std::span<const Dart> mates) {
  const EdgeNumbers numbers(mates);
  append_quadruples(out, numbers.edges() / 2, [&](char* end, int crossing, int slot) {
    const Dart dart = dart_at(crossing, slot);
    *end = numbers.incoming(dart) ? '+' : '-';
    return put_label(end + 1, numbers.edge[dart] + 1);
  });
}

template <class Source>
Item parse_signed_pd(Source source, const ParseOptions& /*options*/, Assumptions& /*assumptions*/) {
  const auto [labels, loops] = read_quadruples(source);
  if (loops + static_cast<int>(!labels.empty()) > 1) throw Error("not connected: a shadow has no loop beside the rest");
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

}  // namespace

const Codec signed_pd_codec{Notation::signed_pd, "signed-pd",    append_signed_pd, nullptr,
                            parse_signed_pd,     parse_signed_pd};

}  // namespace knotprob::internal::io
