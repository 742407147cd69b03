// The paper's codes of shadows: each crossing's edges counterclockwise, +e where e enters and -e where it leaves.

#include <fmt/format.h>

#include <cstdlib>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/edge_numbers.hpp"
#include "knotprob/io/notations/nonplanar.hpp"
#include "knotprob/io/notations/quadruple_reader.hpp"
#include "knotprob/io/notations/quadruple_writer.hpp"

namespace knotprob::internal::io {
namespace {

void append_signed_pd(std::string& out, std::span<const Dart> mates) {
  const EdgeNumbers numbers(mates);
  append_quadruples(out, numbers.edges() / 2, [&](char* end, int crossing, int slot) {
    const Dart dart = dart_at(crossing, slot);
    *end = numbers.incoming(dart) ? '+' : '-';
    return put_label(end + 1, numbers.edge[dart] + 1);
  });
}

Item parse_signed_pd(std::string_view record, const ParseOptions& /*options*/, Assumptions& /*assumptions*/) {
  const auto [labels, loops] = read_quadruples(record);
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

const Codec signed_pd_codec{Notation::signed_pd, "signed-pd", append_signed_pd, nullptr, parse_signed_pd};

}  // namespace knotprob::internal::io
