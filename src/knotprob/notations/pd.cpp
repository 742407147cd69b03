// PD codes: each crossing's edges, counterclockwise from the incoming under-strand.

#include "knotprob/notations/pd.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/notations/codec.hpp"
#include "knotprob/notations/shared/edge_numbers.hpp"
#include "knotprob/notations/shared/nonplanar.hpp"
#include "knotprob/notations/shared/ordered_pd.hpp"
#include "knotprob/notations/shared/quadruple_reader.hpp"
#include "knotprob/notations/shared/quadruple_writer.hpp"

namespace knotprob::internal {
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
Dart entry_by_labels(const Shadow& shadow, const Labels& labels, int crossing) {
  const Dart start = dart_at(crossing, 3);
  Dart least = start;
  for (Dart entry = shadow.mate(across(start)); entry != start; entry = shadow.mate(across(entry))) {
    if (labels[entry] < labels[least]) least = entry;
  }
  const Label after = labels[across(least)];
  const Label before = labels[across(shadow.mate(least))];
  return (after == before ? least == start : after < before) ? start : across(start);
}

std::vector<Sign> pd_signs(const Shadow& shadow, const Labels& labels) {
  // A bit for each slot at which a strand enters.
  SmallVector<int> entered(shadow.crossings(), 0);
  const auto follow = [&](Dart start) {
    Dart entry = start;
    do {
      if (slot_of(entry) == 2) {
        throw Error(
            fmt::format("inconsistent directions: edge {} both leaves and enters crossing {} underneath; a "
                        "crossing starts with its incoming under-strand",
                        labels[entry], crossing_of(entry) + 1));
      }
      // Without a branch, which could not be predicted.
      entered[crossing_of(entry)] |= 1 << slot_of(entry);
      entry = shadow.mate(across(entry));
    } while (entry != start);
  };
  for (int crossing = 0; crossing < shadow.crossings(); ++crossing) {
    if ((entered[crossing] & 1) == 0) follow(dart_at(crossing, 0));
  }
  std::vector<Sign> signs(shadow.crossings());
  for (int crossing = 0; crossing < shadow.crossings(); ++crossing) {
    if (entered[crossing] == 1) follow(entry_by_labels(shadow, labels, crossing));
    // Positive if a strand enters at slot 3, again without a branch.
    signs[crossing] = static_cast<Sign>(2 * (entered[crossing] >> 3) - 1);
  }
  return signs;
}

Item parse_pd(std::string_view record, const ParseOptions& options, Doubts& /*doubts*/) {
  Labels labels = read_quadruples(record);
  return diagram_of_pd(labels, options);
}

}  // namespace

Diagram diagram_of_pd(Labels& labels, const ParseOptions& options) {
  if (options.clockwise) {
    for (std::size_t first = 0; first < labels.size(); first += 4) std::swap(labels[first + 1], labels[first + 3]);
  }
  if (std::optional<Diagram> knot = diagram_of_ordered_pd(labels)) return *std::move(knot);
  Shadow shadow = planar_shadow(pair_labels(labels), labels, options.clockwise);
  std::vector<Sign> signs = pd_signs(shadow, labels);
  return {Trusted{}, std::move(shadow), std::move(signs)};
}

const Codec pd_codec{Notation::pd, "pd", append_pd_shadow, append_pd_diagram, parse_pd};

}  // namespace knotprob::internal
