// PD codes: each crossing's edges, counterclockwise from the incoming under-strand.

#include "knotprob/io/notations/pd.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/edge_numbers.hpp"
#include "knotprob/io/notations/nonplanar.hpp"
#include "knotprob/io/notations/ordered_pd.hpp"
#include "knotprob/io/notations/quadruple_reader.hpp"
#include "knotprob/io/notations/quadruple_writer.hpp"

namespace knotprob::internal::io {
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

Item parse_pd(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  Quadruples code = read_quadruples(record);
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

const Codec pd_codec{Notation::pd, "pd", append_pd_shadow, append_pd_diagram, parse_pd};

}  // namespace knotprob::internal::io
