#include "knotprob/names/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/names/dictionaries.hpp"

namespace knotprob::internal::names {
namespace {

/// Each method consumes what it names, if that is next. Letter case is ignored.
class NameScanner {
 public:
  explicit NameScanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  void blanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size())); }

  bool word(std::string_view lower_case) {
    const auto fold = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    if (!std::ranges::equal(rest_.substr(0, lower_case.size()), lower_case, {}, fold)) return false;
    rest_.remove_prefix(lower_case.size());
    return true;
  }

  /// A word, and the blanks round it.
  bool token(std::string_view lower_case) {
    blanks();
    const bool found = word(lower_case);
    blanks();
    return found;
  }

  /// Saturates, far past any number in the table.
  bool number(int& value) {
    constexpr int ceiling = 100'000'000;
    const auto digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    value = 0;
    for (const char digit : digits) value = std::min(ceiling, 10 * value + (digit - '0'));
    rest_.remove_prefix(digits.size());
    return !digits.empty();
  }

  /// A subscript or a superscript after its mark, perhaps in TeX's braces.
  bool script(int& value) { return word("{") ? number(value) && word("}") : number(value); }

  bool signed_number(int& value) {
    const bool negative = word("-");
    if (!negative) word("+");
    if (!number(value)) return false;
    if (negative) value = -value;
    return true;
  }

  Form form() {
    if (word("mr") || word("rm")) return Form::mirror_reverse;
    if (word("m")) return Form::mirror;
    return word("r") ? Form::reverse : Form::plain;
  }

 private:
  std::string_view rest_;
};

/// What follows `Knot` in `Knot[3, 1]` or `Knot[11, NonAlternating, 34]`.
bool read_bracketed(NameScanner& in, Spelling& spelling) {
  spelling.style = NameStyle::bracketed;
  spelling.table = Convention::knotatlas;
  if (!in.token("[") || !in.number(spelling.crossings) || !in.token(",")) return false;
  if (in.word("alternating")) {
    spelling.family = Family::alternating;
  } else if (in.word("nonalternating")) {
    spelling.family = Family::nonalternating;
  }
  if (spelling.family != Family::unlettered && !in.token(",")) return false;
  return in.number(spelling.number) && in.token("]");
}

/// What follows `T` in `T(3,4)`, `T_{3,4}` or `TorusKnot[3, 4]`.
bool read_torus(NameScanner& in, Spelling& spelling) {
  spelling.style = NameStyle::torus;
  if (in.word("orus")) in.word("knot");
  in.word("_");
  const std::string_view closer = in.token("(") ? ")" : in.token("[") ? "]" : in.token("{") ? "}" : "";
  if (closer == "]") spelling.table = Convention::knotatlas;
  return !closer.empty() && in.signed_number(spelling.crossings) && in.token(",") &&
         in.signed_number(spelling.number) && in.token(closer);
}

/// The number of components in `6^2_1` or `6_1^2`, if it is next.
bool read_superscript(NameScanner& in, Spelling& spelling) {
  if (spelling.is_link || spelling.style != NameStyle::plain || spelling.family != Family::unlettered || !in.word("^"))
    return true;
  spelling.is_link = true;
  return in.script(spelling.components) && spelling.components > 0;
}

/// `3_1`, `3.1`, `10_{124}`, `11n_34`, `K11n34` or `6^2_1`.
bool read_short(NameScanner& in, Spelling& spelling) {
  if (in.word("k")) spelling.style = NameStyle::with_k;
  if (!in.number(spelling.crossings)) return false;
  if (in.word("a")) {
    spelling.family = Family::alternating;
  } else if (in.word("n")) {
    spelling.family = Family::nonalternating;
  } else if (spelling.is_link && in.word("x")) {
    spelling.family = Family::unlisted;
  }
  if (!read_superscript(in, spelling)) return false;
  if (in.word("_")) return in.script(spelling.number) && read_superscript(in, spelling);
  return (in.word(".") || spelling.family != Family::unlettered) && in.number(spelling.number);
}

/// What follows `L` in `L4a1`, `L6a4{0,1}`, SageMath's `L6a4_0_1` or `Link[4, Alternating, 1]`.
bool read_link_spelling(NameScanner& in, Spelling& spelling) {
  constexpr int most_digits = 30;
  spelling.is_link = true;
  if (!(in.word("ink") ? read_bracketed(in, spelling) : read_short(in, spelling))) return false;
  if (spelling.family == Family::unlettered || spelling.style == NameStyle::with_k) return false;
  const bool has_braces = in.word("{");
  if (!has_braces && !in.word("_")) return true;
  do {
    const bool is_set = in.token("1");
    if ((!is_set && !in.token("0")) || ++spelling.digits > most_digits) return false;
    spelling.orientation = 2 * spelling.orientation + static_cast<int>(is_set);
  } while (in.word(has_braces ? "," : "_"));
  return !has_braces || in.word("}");
}

std::optional<Spelling> read_numbered(std::string_view text) {
  NameScanner in(text);
  Spelling spelling{.text = text};
  const Form prefix = in.form();
  if (in.word("unknot")) {
    in.word("[]");
  } else if (!(in.word("knot") ? read_bracketed(in, spelling)
               : in.word("t")  ? read_torus(in, spelling)
               : in.word("l")  ? read_link_spelling(in, spelling)
                               : read_short(in, spelling))) {
    return std::nullopt;
  }
  spelling.form = prefix ^ in.form();
  return in.done() ? std::optional(spelling) : std::nullopt;
}

std::string_view without_blanks(std::string_view text) {
  NameScanner in(text);
  in.blanks();
  return in.rest().substr(0, in.rest().find_last_not_of(" \t\r\n") + 1);
}

/// The first `separator` outside brackets, or the size.
std::size_t end_of_summand(std::string_view text, char separator) {
  int open = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == separator && open <= 0) return at;
    open += static_cast<int>(text[at] == '(' || text[at] == '[') - static_cast<int>(text[at] == ')' || text[at] == ']');
  }
  return text.size();
}

struct SourcedName {
  Convention table;
  std::string_view name;
};

/// What stands in SageMath's `KnotInfo.L6a1_1`, or in SnapPy's `Link('3_1')`, perhaps after its module.
std::optional<SourcedName> name_from_program(std::string_view text) {
  NameScanner in(text);
  if (in.word("knotinfo.")) return SourcedName{Convention::knotinfo, in.rest()};
  const std::string_view function = text.substr(0, text.find('('));
  const std::size_t start = function.rfind('.') + 1;
  in = NameScanner(text.substr(start));
  if (!text.ends_with(')') || function.find_first_of(" \t,;=:|") != std::string_view::npos || !in.word("link("))
    return std::nullopt;
  std::string_view name = without_blanks(in.rest().substr(0, in.rest().size() - 1));
  if (name.size() > 2 && (name[0] == '\'' || name[0] == '"') && name.back() == name[0])
    name = name.substr(1, name.size() - 2);
  return SourcedName{Convention::snappy, name};
}

class SumReader {
 public:
  using Fault = std::optional<std::string_view>;

  explicit SumReader(absl::FunctionRef<void(const Spelling&)> visit) : visit_(visit) {}

  /// Split pieces, each of which is a sum.
  Fault pieces(std::string_view text, Form form, int depth) {
    for (;; ++piece_) {
      const std::size_t end = text.find('+') == std::string_view::npos ? text.size() : end_of_summand(text, '+');
      if (const Fault fault = sum(text.substr(0, end), form, depth)) return fault;
      if (end == text.size()) return std::nullopt;
      text.remove_prefix(end + 1);
    }
  }

 private:
  static constexpr int max_depth = 8;

  Fault sum(std::string_view text, Form form, int depth, char separator = '#') {
    const std::string_view whole = text;
    for (const int piece = piece_;;) {
      const std::size_t end = end_of_summand(text, separator);
      std::string_view part = without_blanks(text.substr(0, end));
      if (separator == ',') {
        if (part.size() < 2 || part.front() != '"' || part.back() != '"') return part;
        part = part.substr(1, part.size() - 2);
      }
      if (const Fault fault = summand(part, form, depth)) return fault;
      // A sum with a split link would not say which piece is joined.
      if (piece_ != piece && end != whole.size()) return whole;
      if (end == text.size()) return std::nullopt;
      text.remove_prefix(end + 1);
    }
  }

  Fault summand(std::string_view text, Form form, int depth) {
    if (std::optional<Spelling> spelling = read_numbered(text)) {
      spelling->form = spelling->form ^ form;
      return take(*spelling);
    }
    if (text.empty() || depth == max_depth) return text;
    if (text[0] == '-') {
      const auto ignore = [](const Spelling& /*spelling*/) {};
      if (SumReader(ignore).summand(without_blanks(text.substr(1)), form, depth + 1)) return text;
      return take({.style = NameStyle::negated, .text = text});
    }
    // plCurve's sums: `{"Knot[3,1]", "Knot[3,1]m"}`.
    if (text[0] == '{' && text.back() == '}') return sum(text.substr(1, text.size() - 2), form, depth + 1, ',');
    if (const CommonName* common = find_common_name(text)) return expand(*common, text, form);
    if (const std::optional<SourcedName> sourced = name_from_program(text)) {
      const std::optional<Convention> outer = std::exchange(table_, sourced->table);
      const Fault fault = pieces(sourced->name, form, depth + 1);
      table_ = outer;
      return fault;
    }
    NameScanner in(text);
    const Form change = in.word("mirror") ? Form::mirror : in.word("reverse") ? Form::reverse : in.form();
    const char closer = in.token("(") ? ')' : change != Form::plain && in.token("[") ? ']' : '\0';
    const std::size_t end = in.rest().rfind(closer);
    if (closer == '\0' || end == std::string_view::npos) return text;
    NameScanner after(in.rest().substr(end + 1));
    const Form suffix = after.form();
    return after.done() ? pieces(in.rest().substr(0, end), form ^ change ^ suffix, depth + 1) : text;
  }

  Fault expand(const CommonName& common, std::string_view text, Form form) {
    const auto restyle = [&](Spelling spelling) {
      spelling.style = NameStyle::word;
      if (common.is_fixed) spelling.table = Convention::knotinfo;
      spelling.text = text;
      take(spelling);
    };
    return SumReader(restyle).sum(common.name, form, 0);
  }

  Fault take(Spelling spelling) {
    spelling.piece = piece_;
    if (!spelling.table) spelling.table = table_;
    if (++count_ > max_summands) throw LimitError(long_sum_cause());
    visit_(spelling);
    return std::nullopt;
  }

  absl::FunctionRef<void(const Spelling&)> visit_;
  std::size_t count_ = 0;
  int piece_ = 0;
  /// That of the call that is being read.
  std::optional<Convention> table_;
};

/// A name that is too long counts, by its start.
bool is_spelled(std::string_view text, absl::FunctionRef<void(const Spelling&)> visit) {
  try {
    return !SumReader(visit).pieces(text, Form::plain, 0);
  } catch (const LimitError&) {
    return true;
  }
}

}  // namespace

bool is_long_sum(std::string_view text) {
  return text.size() >= max_summands && std::ranges::count(text, '#') >= std::ptrdiff_t{max_summands};
}

std::string long_sum_cause() { return fmt::format("a sum has more summands than the limit of {}", max_summands); }

std::optional<std::string_view> read_spellings(std::string_view text, absl::FunctionRef<void(const Spelling&)> visit) {
  if (is_long_sum(text)) throw LimitError(long_sum_cause());
  return SumReader(visit).pieces(text, Form::plain, 0);
}

Spelling only_spelling(std::string_view name) {
  const std::optional<Spelling> spelling = read_numbered(name);
  if (!spelling) throw Error(fmt::format("a list of names holds '{}'", name));
  return *spelling;
}

std::optional<NameStyle> style_of_name(std::string_view text) {
  std::optional<NameStyle> style;
  return is_spelled(text, [&](const Spelling& each) { style = style.value_or(each.style); }) ? style : std::nullopt;
}

bool looks_like_knot_name(std::string_view text) { return style_of_name(text).has_value(); }

bool looks_like_link_name(std::string_view text) {
  bool is_link = false;
  return is_spelled(text, [&](const Spelling& each) { is_link = is_link || each.is_link || each.piece > 0; }) &&
         is_link;
}

}  // namespace knotprob::internal::names
