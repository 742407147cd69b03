#include "knotprob/names/link_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/link_namer.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/names/table_rows.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob {
namespace internal::names {
namespace {

[[noreturn]] void throw_past_link_table(std::string_view text) {
  throw LimitError(about_name(text, fmt::format("the table of links ends at {} crossings", max_link_table_crossings)));
}

PrimeLink linkinfo_link(const Spelling& spelling) {
  if (spelling.crossings > max_link_table_crossings) throw_past_link_table(spelling.text);
  const char letter = spelling.family == Family::alternating ? 'a' : spelling.family == Family::unlisted ? 'x' : 'n';
  const auto [first, end] = link_family(spelling.crossings, letter);
  if (first == end) {
    throw Error(about_name(spelling.text, fmt::format("no link's name starts with L{}{}", spelling.crossings, letter)));
  }
  if (spelling.number < 1 || spelling.number > end - first) {
    throw Error(about_name(spelling.text, fmt::format("there is no such link; they go from {} to {}",
                                                      link_table_name(first), link_table_name(end - 1))));
  }
  const int index = first + spelling.number - 1;
  if (const int components = PrimeLink(index).components(); spelling.digits != 0 && spelling.digits != components - 1) {
    throw Error(
        about_name(spelling.text, fmt::format("{} has {} components, so its orientation has {}", link_table_name(index),
                                              components, counted_noun(components - 1, "digit"))));
  }
  return PrimeLink(index, spelling.orientation, spelling.form);
}

/// SnapPy's diagrams are mostly the mirror images of LinkInfo's, or have other directions.
PrimeLink snappy_link(const std::string& name, const Spelling& spelling) {
  const auto rows = snappy_link_rows();
  const auto row =
      std::ranges::find(rows, name, [](const AliasRow& each) { return std::string_view(each.alias.data()); });
  if (row == rows.end()) throw Error(about_name(spelling.text, "SnapPy's tables have no such link"));
  Spelling ours = only_spelling(row->knotinfo_name.data());
  ours.form = ours.form ^ spelling.form;
  return linkinfo_link(ours);
}

PrimeLink look_up_link(const Spelling& spelling) {
  if (spelling.components > 0) {
    return snappy_link(fmt::format("{}^{}_{}", spelling.crossings, spelling.components, spelling.number), spelling);
  }
  const PrimeLink link = linkinfo_link(spelling);
  if (spelling.table != Convention::snappy || spelling.digits > 0 || spelling.family == Family::unlisted) return link;
  const char letter = spelling.family == Family::alternating ? 'a' : 'n';
  return snappy_link(fmt::format("L{}{}{}", spelling.crossings, letter, spelling.number), spelling);
}

std::string prime_link_name(PrimeLink link) {
  std::string text(link_table_name(link.index()));
  for (int digit = link.components() - 2; digit >= 0; --digit) {
    text += digit == link.components() - 2 ? '{' : ',';
    text += static_cast<char>('0' + (link.orientation() >> digit & 1));
  }
  return text.append("}").append(form_suffix(link.form()));
}

/// All its factors but the braids.
LinkPiece table_factors(NamedPiece& piece) {
  LinkPiece factors{{}, KnotType(std::move(piece.primes))};
  for (const Spelling& spelling : piece.links) factors.links.push_back(look_up_link(spelling));
  return factors;
}

std::vector<const LinkPiece*> pieces_by_name(const LinkType& link, Convention convention) {
  std::vector<const LinkPiece*> pieces;
  for (const LinkPiece& piece : link.pieces()) pieces.push_back(&piece);
  if (convention == Convention::knotinfo) return pieces;
  std::ranges::sort(pieces, [&](const LinkPiece* a, const LinkPiece* b) { return name_precedes(*a, *b, convention); });
  return pieces;
}

}  // namespace

LinkType read_link(std::string_view text, Naming naming) {
  std::vector<LinkPiece> pieces;
  for (NamedPiece& piece : read_pieces(text, naming)) {
    LinkPiece& factors = pieces.emplace_back(table_factors(piece));
    // A torus link is prime, and its closed braid is a minimal diagram (Murasugi).
    for (Diagram& braid : piece.braids) {
      if (!is_link(braid)) throw_past_knot_table(text);
      if (braid.crossings() > max_link_table_crossings) throw_past_link_table(text);
      factors.links.push_back(link_of(shared_link_namer().name(moves::WholeLink(std::move(braid)).factor).at(0)));
    }
  }
  return LinkType(std::move(pieces));
}

Diagram named_diagram(std::string_view text, Naming naming, Assumptions& assumptions) {
  std::vector<Diagram> pieces;
  for (NamedPiece& piece : read_pieces(text, naming)) {
    const std::size_t in_tables = piece.primes.size() + piece.links.size();
    if (in_tables + piece.braids.size() > 1 && (!piece.links.empty() || std::ranges::any_of(piece.braids, is_link))) {
      assumptions.note("joined components", [&] {
        return about_name(text, "a sum with a link does not say which components are joined, so one way is chosen");
      });
    }
    if (in_tables > 0) piece.braids.push_back(table_diagram(LinkType({table_factors(piece)})));
    pieces.push_back(sum_of_all(std::move(piece.braids)));
  }
  return side_by_side(std::move(pieces));
}

bool name_precedes(const LinkPiece& a, const LinkPiece& b, Convention convention) {
  return a.links != b.links ? a.links < b.links : name_precedes(a.knots, b.knots, convention);
}

bool name_precedes(const LinkType& a, const LinkType& b, Convention convention) {
  if (convention == Convention::knotinfo) return a < b;
  return std::ranges::lexicographical_compare(
      pieces_by_name(a, convention), pieces_by_name(b, convention),
      [&](const LinkPiece* one, const LinkPiece* other) { return name_precedes(*one, *other, convention); });
}

std::string piece_name(const LinkPiece& piece, std::size_t unnamed, Convention convention) {
  const bool shows_knots = !piece.knots.summands().empty() || (piece.links.empty() && unnamed == 0);
  std::string text = shows_knots ? name(piece.knots, convention) : "";
  const auto append = [&](std::string_view factor) { text.append(text.empty() ? "" : "#").append(factor); };
  for (const PrimeLink link : piece.links) append(prime_link_name(link));
  for (std::size_t count = 0; count < unnamed; ++count) append("?");
  return text;
}

}  // namespace internal::names

std::string name(const LinkType& link, Convention convention) {
  std::string text;
  for (const LinkPiece* piece : internal::names::pieces_by_name(link, convention)) {
    text.append(text.empty() ? "" : "+").append(internal::names::piece_name(*piece, 0, convention));
  }
  return text;
}

LinkType parse_link(std::string_view text, std::optional<Convention> convention) {
  return internal::names::read_link(text, internal::names::naming_of(convention));
}

}  // namespace knotprob
