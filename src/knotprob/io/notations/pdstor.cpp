// plCurve's files. An entry lists crossings, edges, components and faces, and plCurve checks the order of each list:
// components and faces longest first, edges numbered along the components, crossings and faces each from their least
// edge, and sorted. An entry is read from its crossings and edges; the rest follows from those, and is only counted.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "knotprob/diagram/nonplanar.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/detect.hpp"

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

void append_pdstor_shadow(std::string& out, std::span<const Dart> mates) {
  const Shadow shadow(Trusted{}, {mates.begin(), mates.end()});
  PdstorEntry(shadow, components(shadow)).append_to(out, {});
}

void append_pdstor_diagram(std::string& out, const Diagram& diagram) {
  PdstorEntry(diagram.shadow(), components(diagram)).append_to(out, diagram.signs());
}

class PdstorReader {
 public:
  /// `lists` starts at `nv`.
  explicit PdstorReader(std::string_view lists) : in_(lists) {}

  Item read(Assumptions& assumptions) {
    in_.expect("nv");
    crossings_ = in_.number();
    if (crossings_ == 0) return connected_diagram({{}, {}, 0, lone_circles()}, assumptions);
    read_crossings();
    read_edges();
    const int circles = skip_cycles("nc", "components", labels_.size() / 2);
    skip_cycles("nf", "faces", labels_.size());
    if (!in_.rest().empty()) throw Error(fmt::format("{} follows the entry", quoted_excerpt(in_.rest())));
    if (!signs_.empty()) return diagram(circles, assumptions);
    if (circles > 0) throw Error("not connected: a component of the shadow has no edge");
    return Shadow(std::move(mates_));
  }

 private:
  /// The lists of an entry without crossings differ between versions of plCurve, and only that of components matters.
  int lone_circles() {
    const std::size_t list = in_.rest().find("nc ");
    const int circles = list == std::string_view::npos ? 1 : TextScanner(in_.rest().substr(list + 2)).number();
    if (circles > 1 && circles > std::ranges::count(in_.rest(), ':')) throw Error("the entry is cut short");
    return circles;
  }

  void read_crossings() {
    for (int crossing = 0; crossing < crossings_; ++crossing) {
      for (int slot = 0; slot < 4; ++slot) labels_.push_back(in_.number());
      if (in_.accept("+")) {
        signs_.push_back(Sign::positive);
      } else if (in_.accept("-")) {
        signs_.push_back(Sign::negative);
      }
    }
    if (!signs_.empty() && std::ssize(signs_) != crossings_) {
      throw Error(fmt::format("only {} of the {} crossings have a sign", signs_.size(), crossings_));
    }
  }

  Dart read_end(int edge) {
    const int crossing = in_.number();
    in_.expect(",");
    const int slot = in_.number();
    if (crossing >= crossings_ || slot >= 4 || labels_[dart_at(crossing, slot)] != edge) {
      throw Error(fmt::format("edge {} ends at {},{}, but the crossings do not have it there", edge, crossing, slot));
    }
    return dart_at(crossing, slot);
  }

  void read_edges() {
    in_.expect("ne");
    const int edges = in_.number();
    if (edges != 2 * crossings_) throw Error(fmt::format("{} edges for {} crossings", edges, crossings_));
    mates_.resize(labels_.size());
    incoming_.resize(labels_.size());
    for (int edge = 0; edge < edges; ++edge) {
      const Dart tail = read_end(edge);
      in_.expect("->");
      const Dart head = read_end(edge);
      if (head == tail) throw Error(fmt::format("edge {} has both ends in one place", edge));
      join_darts(mates_, tail, head);
      incoming_[head] = true;
    }
  }

  /// Returns how many have no edge.
  int skip_cycles(std::string_view word, std::string_view what, std::size_t expected) {
    in_.expect(word);
    std::size_t total = 0;
    int empty = 0;
    for (int cycles = in_.number(); cycles > 0; --cycles) {
      int length = in_.number();
      in_.expect(":");
      empty += static_cast<int>(length == 0);
      for (total += length; length > 0; --length) {
        if (!in_.accept("+")) in_.accept("-");
        in_.number();
      }
      if (in_.accept("tag") && !in_.rest().empty()) in_ = TextScanner(in_.rest().substr(1));
    }
    if (total != expected) throw Error(fmt::format("the {} list {} edges, not {}", what, total, expected));
    return empty;
  }

  /// Turns each crossing until its under-strand enters at slot 0.
  Diagram diagram(int circles, Assumptions& assumptions) {
    std::vector<int> under(crossings_);
    for (Dart dart = 0; dart < std::ssize(mates_); ++dart) {
      const int crossing = crossing_of(dart);
      if (incoming_[dart] == incoming_[across(dart)]) {
        throw Error(fmt::format("inconsistent directions: edges {} and {} are opposite at crossing {}, and both {} it",
                                labels_[dart], labels_[across(dart)], crossing, incoming_[dart] ? "enter" : "leave"));
      }
      if (incoming_[dart] && incoming_[dart_at(crossing, dart + over_slot(signs_[crossing]))]) under[crossing] = dart;
    }
    const auto turned = [&](Dart dart) { return dart_at(crossing_of(dart), dart - under[crossing_of(dart)]); };
    std::vector<Dart> mates(mates_.size());
    for (Dart dart = 0; dart < std::ssize(mates); ++dart) mates[turned(dart)] = turned(mates_[dart]);
    const int pieces = planar_pieces(mates, [](int crossing) { return std::to_string(crossing); });
    return connected_diagram({std::move(mates), std::move(signs_), pieces, circles}, assumptions);
  }

  TextScanner in_;
  int crossings_ = 0;
  std::vector<int> labels_;
  std::vector<Sign> signs_;
  std::vector<Dart> mates_;
  std::vector<bool> incoming_;
};

Item parse_pdstor(std::string_view record, const ParseOptions& /*options*/, Assumptions& assumptions) {
  if (!starts_pdstor_entry(record)) TextScanner(record).fail("a pdstor entry, which starts with 'pd',");
  return PdstorReader(record.substr(std::min(record.find('\n'), record.size()))).read(assumptions);
}

}  // namespace

bool starts_pdstor_entry(std::string_view line) {
  if (!starts_with_word(line, "pd") || (line.size() > 2 && !is_blank(line[2]))) return false;
  const std::string_view rest = trimmed(line.substr(2, line.find('\n') - 2));
  return rest.find_first_of("[({=:,") == std::string_view::npos && !starts_with_word(rest, "code") &&
         !starts_with_word(rest, "notation");
}

std::optional<std::uint64_t> announced_count(std::string_view line, std::string_view word) {
  TextScanner in(line);
  in.expect(word);
  const std::string_view rest = in.rest();
  if (rest.starts_with('?') || rest.find("in-progress") != std::string_view::npos) return std::nullopt;
  std::uint64_t count = 0;
  const std::errc error = std::from_chars(rest.data(), rest.data() + rest.size(), count).ec;
  if (error == std::errc::result_out_of_range) throw Error("the header announces more entries than any file can hold");
  if (error != std::errc{}) throw Error(fmt::format("the header has no number of entries after '{}'", word));
  return count;
}

const Codec pdstor_codec{Notation::pdstor, "pdstor", append_pdstor_shadow, append_pdstor_diagram, parse_pdstor};

}  // namespace knotprob::internal::io
