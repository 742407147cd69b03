#include "knotprob/names/knot_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/diagram/braids.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/names/dictionaries.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::names {
namespace {

SmallVector<PrintedName, 2> printed_names(const KnotType& knot, Convention convention) {
  SmallVector<PrintedName, 2> parts;
  parts.reserve(knot.summands().size());
  for (const PrimeKnot summand : knot.summands()) parts.push_back(printed_name(summand, convention));
  std::sort(parts.begin(), parts.end());
  return parts;
}

}  // namespace

KnotType read_knot(std::string_view text, Naming naming) {
  std::vector<NamedPiece> pieces = read_pieces(text, naming);
  NamedPiece& piece = pieces.front();
  if (pieces.size() > 1 || !piece.links.empty() || std::ranges::any_of(piece.braids, is_link)) {
    throw Error(about_name(text, "a link, not a knot"));
  }
  if (!piece.braids.empty()) throw_past_knot_table(text);
  return KnotType(std::move(piece.primes));
}

std::vector<int> name_order(const KnotType& knot, Convention convention) {
  std::vector<int> key;
  for (const PrintedName& part : printed_names(knot, convention)) {
    key.push_back(4 * part.rank + static_cast<int>(part.suffix));
  }
  return key;
}

bool name_precedes(const KnotType& a, const KnotType& b, Convention convention) {
  // The conventions differ only in small knots, which come first in each.
  const auto starts_small = [](const KnotType& knot) {
    return !knot.summands().empty() && knot.summands().front().crossings() <= max_unlettered_crossings;
  };
  if (convention == Convention::knotinfo || !starts_small(a) || !starts_small(b)) return a < b;
  return name_order(a, convention) < name_order(b, convention);
}

}  // namespace knotprob::internal::names

namespace knotprob {

std::string convention_word(Convention convention) {
  constexpr std::array words{"knotinfo", "knotatlas", "snappy"};
  return words.at(static_cast<std::size_t>(convention));
}

std::string name(const KnotType& knot, Convention convention) {
  if (knot.summands().empty()) return "0_1";
  std::string text;
  for (const internal::names::PrintedName& part : internal::names::printed_names(knot, convention)) {
    if (!text.empty()) text += '#';
    text.append(part.stem).append(internal::names::form_suffix(part.suffix));
  }
  return text;
}

KnotType parse_knot(std::string_view text, std::optional<Convention> convention) {
  return internal::names::read_knot(text, internal::names::naming_of(convention));
}

}  // namespace knotprob

namespace knotprob::internal::names {
namespace {

/// SnapPy runs one component of a torus link against the others. They are all alike.
Diagram with_first_component_reversed(const Diagram& link) {
  std::vector<bool> is_first(link.shadow().mates().size());
  for (const auto strands = components(link); const Dart dart : strands.front())
    is_first[dart] = is_first[across(dart)] = true;
  return with_reversed_components(link, [&](Dart dart) -> bool { return is_first[dart]; });
}

class NameReader {
 public:
  NameReader(std::string_view text, Naming naming) : naming_(naming) {
    const auto fault = read_spellings(text, [&](const Spelling& spelling) {
      try {
        add(spelling);
      } catch (const LimitError& error) {
        throw LimitError(about_name(spelling.text, error.what()));
      } catch (const AmbiguityError& error) {
        throw AmbiguityError(about_name(spelling.text, error.what()));
      } catch (const Error& error) {
        throw Error(about_name(spelling.text, error.what()));
      }
    });
    if (fault && fault->empty() && text.find_first_of("#+") != std::string_view::npos) {
      throw Error(about_name(text, "a summand is missing"));
    }
    if (fault) {
      throw Error(about_name(fault->empty() ? text : *fault,
                             "not a knot's name, such as 3_1, 8_17m or 11n_34, or a link's, such as L4a1{1}"));
    }
  }

  std::vector<NamedPiece> pieces;

 private:
  void add(Spelling spelling) {
    if (spelling.style == NameStyle::negated) {
      throw Error(
          "authors use a minus sign for the mirror image, the reverse, or both; write the suffix m, r or mr instead");
    }
    pieces.resize(spelling.piece + 1);
    const bool is_open = !spelling.table && naming_.is_default();
    const Convention table = table_of(spelling);
    spelling.table = table;
    if (spelling.is_link) return pieces.back().links.push_back(spelling);
    if (spelling.style == NameStyle::torus) return add_torus(spelling);
    if (is_census_name(spelling) && (is_open || table == Convention::snappy)) {
      throw AmbiguityError(fmt::format(
          "by such a name SnapPy means a knot of its census, with that many tetrahedra, and SageMath a knot of "
          "KnotInfo. For the first give its PD code; for the second leave out the K, or choose knotinfo with {}",
          option_name("convention")));
    }
    if (const std::optional<PrimeKnot> knot = look_up(spelling, table)) pieces.back().primes.push_back(*knot);
  }

  /// Only SnapPy spells a small knot as `K8n3`.
  [[nodiscard]] Convention table_of(const Spelling& spelling) const {
    const bool is_snappys = spelling.style == NameStyle::with_k && spelling.family != Family::unlettered;
    return spelling.table.value_or(is_snappys ? Convention::snappy : naming_.convention);
  }

  static bool is_census_name(const Spelling& spelling) {
    return spelling.style == NameStyle::with_k && spelling.family == Family::unlettered && spelling.crossings > 0;
  }

  void add_torus(const Spelling& spelling) {
    constexpr int most_crossings = 1'000'000;
    Diagram diagram = torus_diagram(spelling.crossings, spelling.number);
    if (spelling.form == Form::mirror || spelling.form == Form::mirror_reverse) diagram = mirror(diagram);
    if (spelling.table == Convention::snappy && is_link(diagram)) diagram = with_first_component_reversed(diagram);
    if (diagram.crossings() <= max_table_crossings && !is_link(diagram)) {
      const KnotType knot = shared_namer().name(gauss_code(diagram));
      std::ranges::copy(knot.summands(), std::back_inserter(pieces.back().primes));
      return;
    }
    braid_crossings_ += diagram.crossings();
    if (braid_crossings_ > most_crossings) {
      throw LimitError(fmt::format("the torus knots have more crossings than the limit of {}", most_crossings));
    }
    pieces.back().braids.push_back(std::move(diagram));
  }

  Naming naming_;
  int braid_crossings_ = 0;
};

}  // namespace

std::vector<NamedPiece> read_pieces(std::string_view text, Naming naming) { return NameReader(text, naming).pieces; }

std::string about_name(std::string_view text, std::string_view cause) {
  constexpr std::size_t longest = 60;
  std::string shown(text.substr(0, longest));
  std::ranges::replace_if(
      shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return fmt::format("\"{}{}\": {}", shown, text.size() > longest ? "..." : "", cause);
}

void throw_past_knot_table(std::string_view text) {
  throw LimitError(about_name(text, fmt::format("the table of knots ends at {} crossings", max_table_crossings)));
}

}  // namespace knotprob::internal::names
