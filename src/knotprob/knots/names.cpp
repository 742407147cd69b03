#include "knotprob/knots/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/diagram/braids.hpp"
#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/knots/dictionaries.hpp"
#include "knotprob/knots/namer.hpp"

namespace knotprob {
namespace internal {
namespace {

std::string about_name(std::string_view text, std::string_view cause) {
  constexpr std::size_t longest = 60;
  std::string shown(text.substr(0, longest));
  std::ranges::replace_if(
      shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return fmt::format("\"{}{}\": {}", shown, text.size() > longest ? "..." : "", cause);
}

/// The summands of a name.
class NameReader {
 public:
  NameReader(std::string_view text, Naming naming, Doubts& doubts) : naming_(naming), doubts_(doubts) {
    const auto fault = read_spellings(text, [&](const Spelling& spelling) {
      try {
        add(spelling);
      } catch (const LimitError& error) {
        throw LimitError(about_name(spelling.text, error.what()));
      } catch (const Error& error) {
        throw Error(about_name(spelling.text, error.what()));
      }
    });
    if (fault && fault->empty() && text.find('#') != std::string_view::npos) {
      throw Error(about_name(text, "a summand is missing"));
    }
    if (fault)
      throw Error(about_name(fault->empty() ? text : *fault, "not a knot's name, such as 3_1, 8_17m or 11n_34"));
  }

  std::vector<PrimeKnot> primes;
  /// The torus knots and links that the table lacks.
  std::vector<Diagram> braids;

 private:
  void add(const Spelling& spelling) {
    if (spelling.style == NameStyle::negated) {
      throw Error(
          "authors use a minus sign for the mirror image, the reverse, or both; write the suffix m, r or mr instead");
    }
    if (spelling.style == NameStyle::torus) return add_torus(spelling);
    const auto knot = look_up(spelling, spelling.style == NameStyle::fixed ? Convention::knotinfo : naming_.convention);
    if (!knot) return;
    primes.push_back(*knot);
    if (spelling.crossings <= max_unlettered_crossings) note_other_meaning(spelling, *knot);
  }

  void add_torus(const Spelling& spelling) {
    constexpr int most_crossings = 1'000'000;
    Diagram diagram = torus_diagram(spelling.crossings, spelling.number);
    if (spelling.form == Form::mirror || spelling.form == Form::mirror_reverse) diagram = mirror(diagram);
    if (diagram.crossings() <= max_table_crossings && components(diagram).size() == 1) {
      static Namer namer;
      const KnotType knot = namer.name(gauss_code(diagram));
      primes.insert(primes.end(), knot.summands().begin(), knot.summands().end());
      return;
    }
    braid_crossings_ += diagram.crossings();
    if (braid_crossings_ > most_crossings) {
      throw LimitError(fmt::format("the torus knots have more crossings than the limit of {}", most_crossings));
    }
    braids.push_back(std::move(diagram));
  }

  void note_other_meaning(const Spelling& spelling, PrimeKnot knot) {
    const auto note = [&](std::string_view kind, std::string_view elsewhere) {
      doubts_.note(kind, [&] {
        return about_name(spelling.text,
                          fmt::format("read as {}, but {}", name(KnotType({knot}), naming_.convention), elsewhere));
      });
    };
    if (spelling.style == NameStyle::with_k && spelling.family == Family::unlettered) {
      note("census name",
           "by such a name SnapPy means a knot of its census, with that many tetrahedra; leave out the K to confirm");
    } else if (!naming_.is_default()) {
      return;
    } else if (spelling.style == NameStyle::bracketed) {
      note("atlas name",
           "such a name comes from the Knot Atlas, which often draws the mirror image of KnotInfo's knot; choose a "
           "convention, such as knotatlas");
    } else if (spelling.style == NameStyle::with_k && look_up(spelling, Convention::snappy) != knot) {
      note("snappy diagram",
           "SnapPy draws its mirror image or its reverse; choose the convention snappy, or knotinfo to confirm");
    }
  }

  Naming naming_;
  Doubts& doubts_;
  int braid_crossings_ = 0;
};

SmallVector<PrintedName, 2> printed_names(const KnotType& knot, Convention convention) {
  SmallVector<PrintedName, 2> parts;
  parts.reserve(knot.summands().size());
  for (const PrimeKnot summand : knot.summands()) parts.push_back(printed_name(summand, convention));
  std::sort(parts.begin(), parts.end());
  return parts;
}

bool is_link(const Diagram& diagram) { return components(diagram).size() > 1; }

}  // namespace

KnotType read_knot(std::string_view text, Naming naming, absl::FunctionRef<void(std::string_view)> warn) {
  Doubts doubts;
  NameReader reader(text, naming, doubts);
  if (std::ranges::any_of(reader.braids, is_link)) throw Error(about_name(text, "a link, not a knot"));
  if (!reader.braids.empty()) {
    throw LimitError(about_name(text, fmt::format("the table of knots ends at {} crossings", max_table_crossings)));
  }
  for (const Doubts::Doubt& doubt : doubts.all()) warn(doubt.message);
  return KnotType(std::move(reader.primes));
}

Diagram named_diagram(std::string_view text, Naming naming, Doubts& doubts) {
  NameReader reader(text, naming, doubts);
  if (!reader.primes.empty()) reader.braids.push_back(table_diagram(KnotType(std::move(reader.primes))));
  if (reader.braids.size() > 1 && std::ranges::any_of(reader.braids, is_link)) {
    throw Error(about_name(text, "a summand is a link, so the name does not fix the sum"));
  }
  return sum_of_all(std::move(reader.braids));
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
  static const int first_lettered = first_index(max_unlettered_crossings + 1);
  const auto starts_small = [](const KnotType& knot) {
    return !knot.summands().empty() && knot.summands().front().index() < first_lettered;
  };
  if (convention == Convention::knotinfo || !starts_small(a) || !starts_small(b)) return a < b;
  return name_order(a, convention) < name_order(b, convention);
}

}  // namespace internal

std::string name(const KnotType& knot, Convention convention) {
  if (knot.summands().empty()) return "0_1";
  constexpr std::array suffixes{"", "m", "r", "mr"};
  std::string text;
  for (const internal::PrintedName& part : internal::printed_names(knot, convention)) {
    if (!text.empty()) text += '#';
    text.append(part.stem).append(suffixes[static_cast<int>(part.suffix)]);
  }
  return text;
}

KnotType parse_knot(std::string_view text, Convention convention) {
  return internal::read_knot(text, {convention, true}, [](std::string_view /*warning*/) {});
}

}  // namespace knotprob
