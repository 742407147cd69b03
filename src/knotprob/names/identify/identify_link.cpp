// Naming and simplifying a link, whose factors of one component are knots.

#include <algorithm>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/identify/screen.hpp"
#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/names/link_namer.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::names {
namespace {

/// A link as the sum of its factors, in which components of one colour are joined.
struct LinkFactors {
  int colours = 1;
  std::vector<PlacedPrime> named{};
  std::vector<moves::Factor> unnamed{};
  /// For each of those, as in `UnnamedSummand`.
  std::vector<bool> outside_table{};
};

class LinkFactoriser {
 public:
  LinkFactoriser(int effort, Goal goal, LinkNamer& namer) : effort_(effort), goal_(goal), namer_(namer) {}

  LinkFactors run(moves::WholeLink link) {
    result_.colours = link.colours;
    const bool is_long = link.factor.diagram.crossings() >= moves::least_crossings_worth_telling;
    std::vector<moves::Factor> factors = moves::untangled(std::move(link.factor));
    Progress progress{"naming summands"};
    for (const moves::Factor& factor : factors) progress.total += factor.diagram.crossings();
    for (moves::Factor& factor : factors) {
      if (is_long) InterruptScope::report(progress);
      progress.done += factor.diagram.crossings();
      SearchBudget budget(effort_, goal_);
      take(std::move(factor), budget);
    }
    if (is_long) InterruptScope::end_stage();
    return std::move(result_);
  }

 private:
  void leave(moves::Factor factor, bool outside_table) {
    result_.unnamed.push_back(std::move(factor));
    result_.outside_table.push_back(outside_table);
  }

  void take_knot(const moves::Factor& factor) {
    const int colour = factor.colours.front();
    Identification knot = identify_code(gauss_code(factor.diagram), effort_, goal_);
    for (const PrimeKnot summand : knot.named.summands()) result_.named.push_back(placed_knot(summand, colour));
    for (auto& [diagram, outside_table] : knot.unnamed)
      leave(moves::coloured_knot(std::move(diagram), colour), outside_table);
  }

  void take(moves::Factor factor, SearchBudget& budget) {
    if (moves::is_of_one_colour(factor)) return take_knot(factor);
    if (factor.diagram.crossings() <= max_link_table_crossings) {
      if (!namer_.name_prime(factor, result_.named)) leave(std::move(factor), false);
      return;
    }
    Shrunk shrunk = budget.descend(std::move(factor), max_link_table_crossings, link_table_fit);
    if (shrunk.is_stuck) return leave(std::move(shrunk.factors.front()), shrunk.outside_table);
    for (moves::Factor& part : shrunk.factors) take(std::move(part), budget);
  }

  int effort_;
  Goal goal_;
  LinkNamer& namer_;
  LinkFactors result_;
};

/// The link must have several components.
LinkFactors link_factors(const Diagram& link, int effort, Goal goal, LinkNamer& namer) {
  require_valid_effort(effort);
  return LinkFactoriser(effort, goal, namer).run(moves::WholeLink(link));
}

Diagram tidied_diagram(const Diagram& diagram) {
  std::optional<GaussCode> knot = gauss_code_if_knot(diagram);
  if (!knot) {
    const moves::WholeLink link(diagram);
    return sum_of_factors(moves::tidied(link.factor), link.colours);
  }
  moves::remove_curls_and_bigons(*knot);
  return knot->crossings() == 0 ? Diagram() : sum_of_factors(moves::tidied({to_diagram(*knot)}), 1);
}

Diagram simplified_link(const Diagram& link, int effort) {
  // What the shared one remembers of other inputs would show in the diagram.
  LinkNamer namer;
  LinkFactors factors = link_factors(link, effort, Goal::small_diagram, namer);
  std::ranges::transform(factors.named, std::back_inserter(factors.unnamed), factor_of);
  return sum_of_factors(factors.unnamed, factors.colours);
}

bool piece_precedes(const IdentifiedPiece& a, const IdentifiedPiece& b, Convention convention) {
  if (a.unnamed.size() != b.unnamed.size()) return a.unnamed.size() < b.unnamed.size();
  return name_precedes(a.named, b.named, convention);
}

LinkIdentification in_order(LinkIdentification link) {
  for (IdentifiedPiece& piece : link.pieces) sort_by_size(piece.unnamed);
  std::ranges::sort(link.pieces, [](const IdentifiedPiece& a, const IdentifiedPiece& b) {
    return piece_precedes(a, b, Convention::knotinfo);
  });
  return link;
}

LinkIdentification identification_of(LinkFactors factors) {
  const Partition partition = colours_by_piece(factors.colours, factors.named, factors.unnamed);
  LinkIdentification link;
  for (LinkPiece& named : pieces_of(factors.named, partition)) link.pieces.push_back({{}, std::move(named)});
  for (std::size_t place = 0; place < factors.unnamed.size(); ++place) {
    moves::Factor& factor = factors.unnamed[place];
    link.pieces[partition.part_of[factor.colours.front()]].unnamed.push_back(
        {std::move(factor.diagram), factors.outside_table[place]});
  }
  return in_order(std::move(link));
}

LinkIdentification changed_to(Form form, LinkIdentification link) {
  for (IdentifiedPiece& piece : link.pieces) {
    const LinkType named(std::vector{piece.named});
    piece.named = (form == Form::mirror ? mirror(named) : reverse(named)).pieces().front();
    for (UnnamedSummand& summand : piece.unnamed) summand.diagram = diagram::in_form(summand.diagram, form);
  }
  return in_order(std::move(link));
}

}  // namespace

}  // namespace knotprob::internal::names

namespace knotprob {

bool LinkIdentification::is_named() const {
  return std::ranges::all_of(pieces, [](const IdentifiedPiece& piece) { return piece.unnamed.empty(); });
}

LinkType LinkIdentification::type() const {
  if (!is_named()) throw Error("the link has a factor that is not named");
  std::vector<LinkPiece> named(pieces.size());
  std::ranges::transform(pieces, named.begin(), &IdentifiedPiece::named);
  return LinkType(std::move(named));
}

std::vector<UnnamedSummand> LinkIdentification::unnamed() const {
  std::vector<UnnamedSummand> all;
  for (const IdentifiedPiece& piece : pieces) all.insert(all.end(), piece.unnamed.begin(), piece.unnamed.end());
  return all;
}

LinkIdentification mirror(LinkIdentification link) {
  return internal::names::changed_to(Form::mirror, std::move(link));
}
LinkIdentification reverse(LinkIdentification link) {
  return internal::names::changed_to(Form::reverse, std::move(link));
}

LinkIdentification identify_link(const Diagram& diagram, int effort, Goal goal) {
  using namespace internal::names;
  std::optional<Identification> knot = identify_if_knot(diagram, effort, goal);
  if (!knot) return identification_of(link_factors(diagram, effort, goal, shared_link_namer()));
  LinkIdentification link;
  link.pieces.reserve(1);
  link.pieces.push_back({std::move(knot->unnamed), {{}, std::move(knot->named)}});
  return link;
}

Diagram simplify(const Diagram& diagram, int effort) {
  using namespace internal;
  using namespace internal::names;
  require_valid_effort(effort);
  // The tables make a small diagram minimal anyway.
  const bool is_small = diagram.crossings() <= max_link_table_crossings;
  Diagram simplified = effort > 0 && is_small ? diagram : tidied_diagram(diagram);
  if (effort > 0) {
    std::optional<GaussCode> knot = gauss_code_if_knot(simplified);
    simplified = knot ? smallest_diagram(identify_code(std::move(*knot), effort, Goal::small_diagram))
                      : simplified_link(simplified, effort);
  }
  // Nobody has proved that crossing numbers add under connect sum.
  return simplified.crossings() <= diagram.crossings() ? simplified : diagram;
}

Diagram unnamed_part(const LinkIdentification& link) {
  std::vector<Diagram> parts;
  bool is_knot = link.pieces.size() == 1 && link.pieces.front().named.links.empty();
  for (UnnamedSummand& summand : link.unnamed()) {
    is_knot = is_knot && components(summand.diagram).size() == 1;
    parts.push_back(std::move(summand.diagram));
  }
  return is_knot || parts.empty() ? internal::sum_of_all(std::move(parts)) : internal::side_by_side(std::move(parts));
}

std::string name(const LinkIdentification& link, Convention convention) {
  if (link.pieces.size() == 1 && link.pieces.front().named.links.empty() && link.is_named()) {
    return name(link.pieces.front().named.knots, convention);
  }
  std::vector<const IdentifiedPiece*> pieces;
  pieces.reserve(link.pieces.size());
  for (const IdentifiedPiece& piece : link.pieces) pieces.push_back(&piece);
  std::ranges::sort(pieces, [&](const IdentifiedPiece* a, const IdentifiedPiece* b) {
    return internal::names::piece_precedes(*a, *b, convention);
  });
  std::string text;
  for (const IdentifiedPiece* piece : pieces) {
    text.append(text.empty() ? "" : "+")
        .append(internal::names::piece_name(piece->named, piece->unnamed.size(), convention));
  }
  return text;
}

}  // namespace knotprob
