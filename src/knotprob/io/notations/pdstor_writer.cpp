// An entry lists crossings, edges, components and faces, and plCurve checks the order of each list: components and
// faces longest first, edges numbered along the components, crossings and faces each from their least edge, and sorted.

#include <algorithm>
#include <array>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/pdstor.hpp"

namespace knotprob::internal::io {
namespace {

/// A component or a face, as the darts by which it leaves its crossings.
using Cycle = std::vector<Dart>;

void append_field(std::string& out, std::size_t value, std::string_view after = " ") {
  out.append(std::to_string(value)).append(after);
}

class PdstorEntry {
 public:
  PdstorEntry(const Shadow& shadow, std::vector<Cycle> strands)
      : shadow_(shadow),
        strands_(std::move(strands)),
        faces_(faces(shadow)),
        edge_(shadow.mates().size()),
        first_darts_(shadow.crossings()),
        place_(shadow.mates().size()) {
    number_edges();
    order_crossings();
    order_faces();
  }

  void append_to(std::string& out, std::span<const Sign> signs) const {
    // Without a hash, plCurve computes its own.
    out += "pd\nnv ";
    append_field(out, first_darts_.size(), "\n");
    for (const Dart first : first_darts_) {
      for (const int edge : edges_from(first)) append_field(out, edge);
      if (!signs.empty()) out += signs[crossing_of(first)] == Sign::positive ? '+' : '-';
      out += '\n';
    }
    append_field(out.append("ne "), tails_.size(), "\n");
    for (const Dart tail : tails_) {
      append_place(out, tail, " -> ");
      append_place(out, shadow_.mate(tail), " \n");
    }
    append_cycles(out.append("nc "), strands_, [](Dart /*dart*/) { return ""; });
    // plCurve requires a tag where there is no crossing.
    if (tails_.empty()) out.insert(out.size() - 1, "tag A");
    append_cycles(out.append("nf "), faces_, [&](Dart dart) { return tails_[edge_[dart]] == dart ? "+ " : "- "; });
    out += '\n';
  }

 private:
  void number_edges() {
    std::ranges::sort(
        strands_, [](const Cycle& a, const Cycle& b) { return a.size() != b.size() ? a.size() > b.size() : a < b; });
    for (const Cycle& strand : strands_) {
      for (const Dart tail : strand) {
        edge_[tail] = edge_[shadow_.mate(tail)] = static_cast<int>(tails_.size());
        tails_.push_back(tail);
      }
    }
  }

  void order_crossings() {
    const auto edges = [&](Dart first) { return edges_from(first); };
    for (int crossing = 0; crossing < shadow_.crossings(); ++crossing) {
      const Dart dart = dart_at(crossing, 0);
      first_darts_[crossing] =
          std::min({dart, dart + 1, dart + 2, dart + 3}, [&](Dart a, Dart b) { return edges(a) < edges(b); });
    }
    std::ranges::sort(first_darts_, {}, edges);
    for (Dart place = 0; place < std::ssize(place_); ++place) {
      const Dart first = first_darts_[crossing_of(place)];
      place_[dart_at(crossing_of(first), first + place)] = place;
    }
  }

  void order_faces() {
    const auto edge = [&](Dart dart) { return edge_[dart]; };
    for (Cycle& face : faces_) std::rotate(face.begin(), std::ranges::min_element(face, {}, edge), face.end());
    std::ranges::sort(faces_, [&](const Cycle& a, const Cycle& b) {
      return a.size() != b.size() ? a.size() > b.size() : std::ranges::lexicographical_compare(a, b, {}, edge, edge);
    });
  }

  [[nodiscard]] std::array<int, 4> edges_from(Dart first) const {
    return {edge_[first], edge_[next_ccw(first)], edge_[across(first)], edge_[next_cw(first)]};
  }

  void append_place(std::string& out, Dart dart, std::string_view after) const {
    append_field(out, crossing_of(place_[dart]), ",");
    append_field(out, slot_of(place_[dart]), after);
  }

  template <class Prefix>
  void append_cycles(std::string& out, const std::vector<Cycle>& cycles, Prefix prefix) const {
    append_field(out, cycles.size(), "\n");
    for (const Cycle& cycle : cycles) {
      append_field(out, cycle.size(), " : ");
      for (const Dart dart : cycle) append_field(out.append(prefix(dart)), edge_[dart]);
      out += '\n';
    }
  }

  const Shadow& shadow_;
  std::vector<Cycle> strands_;
  std::vector<Cycle> faces_;
  std::vector<int> edge_;
  std::vector<Dart> tails_;
  /// The dart that is written first, for each crossing in the entry's order.
  std::vector<Dart> first_darts_;
  /// The entry's number for each dart.
  std::vector<Dart> place_;
};

}  // namespace

void append_pdstor_shadow(std::string& out, std::span<const Dart> mates) {
  const Shadow shadow(Trusted{}, {mates.begin(), mates.end()});
  PdstorEntry(shadow, components(shadow)).append_to(out, {});
}

void append_pdstor_diagram(std::string& out, const Diagram& diagram) {
  PdstorEntry(diagram.shadow(), components(diagram)).append_to(out, diagram.signs());
}

}  // namespace knotprob::internal::io
