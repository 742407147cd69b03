#include "knotprob/io/notations/link_visits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/handedness.hpp"
#include "knotprob/io/notations/nonplanar.hpp"

namespace knotprob::internal::io {
namespace {

/// The position that follows each on its component.
std::vector<int> following_visits(const LinkVisits& visits) {
  std::vector<int> next(visits.code.length());
  std::iota(next.begin(), next.end(), 1);
  for (int start = 0; const int length : visits.lengths) {
    if (length > 0) next[start + length - 1] = start;
    start += length;
  }
  return next;
}

/// A knot that is planar exactly if the link is. Where a walk first meets another component, the crossing becomes a
/// twist of two, which leads round that component and back. Split pieces follow each other, as summands.
class JoinedComponents {
 public:
  explicit JoinedComponents(const LinkVisits& link) : link_(link.code), builder_(2 * link_.length()) {
    const std::vector<int> next = following_visits(link);
    std::vector<bool> reached(link_.length(), false);
    struct Walk {
      int at;
      int last;
    };
    std::vector<Walk> walks;
    const auto enter = [&](int last) {
      for (int at = last; !reached[at]; at = next[at]) reached[at] = true;
      walks.push_back({next[last], last});
    };
    auto enter_next_piece = [&, start = 0]() mutable {
      while (start < link_.length() && reached[start]) ++start;
      int last = start;
      while (last < link_.length() && next[last] > last) ++last;
      if (start < link_.length()) enter(last);
      return !walks.empty();
    };
    while (!walks.empty() || enter_next_piece()) {
      const int at = walks.back().at;
      const int partner = link_[at].partner;
      const bool ends = at == walks.back().last;
      const bool returns = ends && walks.size() > 1;
      add(GaussBuilder::id_of(link_, at), at);
      walks.back().at = next[at];
      if (returns || !reached[partner]) add(link_.length() + GaussBuilder::id_of(link_, at), at);
      if (ends && (returns || reached[partner])) {
        walks.pop_back();
      } else if (ends) {
        walks.back().at = finished;
      }
      if (!reached[partner]) enter(partner);
      if (!walks.empty() && walks.back().at == finished) walks.pop_back();
    }
  }

  /// The sign at each position of the link.
  void realise_into(GaussCode& link, CrossingNames name) {
    GaussCode knot = builder_.take();
    int named = 0;
    try {
      realise(knot, [&](int position) {
        named = origins_[position];
        return "";
      });
    } catch (const Error&) {
      throw Error(fmt::format("not planar: the link cannot be drawn at crossing {}", name(named)));
    }
    // Backwards, so that the first crossing of a twist decides.
    for (int position = knot.length() - 1; position >= 0; --position) {
      link[origins_[position]].positive = knot[position].positive;
    }
  }

 private:
  static constexpr int finished = -1;

  void add(int id, int origin) {
    builder_.add(id, link_[origin].over, true);
    origins_.push_back(origin);
  }

  const GaussCode& link_;
  GaussBuilder builder_;
  /// The link's position for each of the knot's.
  std::vector<int> origins_;
};

}  // namespace

Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions) {
  const GaussCode& code = visits.code;
  const std::vector<int> next = following_visits(visits);
  std::vector<Sign> signs;
  std::vector<int> first_visits;
  std::vector<Dart> entries(code.length());
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    if (visit.partner > position) {
      signs.push_back(visit.positive ? Sign::positive : Sign::negative);
      first_visits.push_back(position);
    }
    const int crossing =
        visit.partner > position ? static_cast<int>(signs.size()) - 1 : crossing_of(entries[visit.partner]);
    entries[position] = dart_at(crossing, visit.over ? over_slot(signs[crossing]) : 0);
  }
  std::vector<Dart> mates(2 * entries.size());
  for (int position = 0; position < code.length(); ++position) {
    mates[across(entries[position])] = entries[next[position]];
    mates[entries[next[position]]] = across(entries[position]);
  }
  const int pieces = planar_pieces(mates, [&](int crossing) { return name(first_visits[crossing]); });
  const auto circles = static_cast<int>(std::ranges::count(visits.lengths, 0));
  return connected_diagram({std::move(mates), std::move(signs), pieces, circles}, assumptions);
}

Diagram realised_diagram(LinkVisits visits, CrossingNames name, const ParseOptions& options, Assumptions& assumptions) {
  const bool is_knot = visits.lengths.size() == 1;
  is_knot ? realise(visits.code, name) : JoinedComponents(visits).realise_into(visits.code, name);
  Diagram diagram = is_knot ? to_diagram(visits.code) : signed_diagram(visits, name, assumptions);
  if (is_knot && knotted_factors(visits.code).size() < 2) return diagram;
  if (const std::string types = types_left_open(diagram, options.convention); !types.empty()) {
    throw AmbiguityError(fmt::format(
        "the code leaves each summand's handedness open, so it may be {}; a code in pd, dt-flips or oriented-gauss "
        "says which",
        types));
  }
  return diagram;
}

}  // namespace knotprob::internal::io
