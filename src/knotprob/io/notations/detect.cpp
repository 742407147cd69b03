#include "knotprob/io/notations/detect.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/files/curves.hpp"
#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/detect_lists.hpp"
#include "knotprob/io/notations/pd.hpp"
#include "knotprob/io/notations/pdstor.hpp"
#include "knotprob/io/notations/plain_quadruples.hpp"
#include "knotprob/io/notations/quadruple_reader.hpp"
#include "knotprob/io/notations/regina_sig.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/io/notations/wrappers.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

bool is_canonical(std::string_view record) {
  const std::size_t colon = record.find_first_not_of("0123456789", 1);
  return (record[0] == 's' || record[0] == 'd') && colon > 1 && colon < record.size() && record[colon] == ':';
}

/// The first summand decides, so that a fault in a later one is reported as such.
bool is_name(std::string_view record) {
  const std::size_t joint = record.find('#');
  return names::looks_like_knot_name(record.substr(0, joint)) ||
         (joint != std::string_view::npos && names::looks_like_knot_name(record));
}

bool is_table(std::string_view record) {
  if (is_opening_bracket(record[0])) return false;
  const std::string_view line = record.substr(0, record.find('\n'));
  if (table_mark(line) != TableMark::none) return true;
  const RowKind kind = row_kind(line);
  return kind == RowKind::crossing || (kind != RowKind::none && line.size() < record.size());
}

/// A table that is written as a list of its rows, with a row a line.
std::string rows_as_lines(std::string_view lists) {
  std::string rows(lists);
  for (char& c : rows) c = is_closing_bracket(c) ? '\n' : is_opening_bracket(c) || c == '\n' ? ' ' : c;
  return rows;
}

bool parses_as(const Codec& codec, std::string_view code) {
  try {
    Assumptions assumptions;
    codec.parse(code, {}, assumptions);
    return true;
  } catch (const AmbiguityError&) {
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// Lists of four signed numbers are the crossings of a shadow, or the components of a link.
const Codec& settle_signed_lists(std::string_view code) {
  if (code.find('+') != std::string_view::npos || !parses_as(gauss_codec, code)) return signed_pd_codec;
  if (!parses_as(signed_pd_codec, code)) return gauss_codec;
  throw AmbiguityError("this is valid both as a link's Gauss code and as a signed PD code; give " +
                       either_notation("gauss", "signed-pd"));
}

const Codec& choose_codec(std::string_view code, Hint hint, Assumptions& assumptions) {
  if (hint == Notation::braid && code.find_first_not_of("0123456789+-,; \t\n[](){}") == std::string_view::npos) {
    return braid_codec;
  }
  const Codec* codec = detect_codec(code);
  if (codec == nullptr) {
    throw Error(fmt::format("{} is not a knot's name, or a code in a known notation", quoted_excerpt(code)));
  }
  if (codec == &signed_pd_codec) return hint ? codec_of(*hint) : settle_signed_lists(code);
  if (code == "a") {
    assumptions.note("one letter", [] {
      return "'a' is read as a DT code of one crossing; for the circle, give " + notation_option("regina-sig");
    });
  }
  return *codec;
}

void note_sum_in_braces(std::string_view name, Assumptions& assumptions) {
  if (!name.starts_with('{') || name.find("\",") == std::string_view::npos) return;
  assumptions.note(
      "braces", [] { return "quoted names in braces are read as one sum, as plCurve writes it, and not as a list"; });
}

Item read_any_code(std::string_view text, const ParseOptions& options, Hint hint, Assumptions& assumptions) {
  if (Labels labels; options.notation.value_or(Notation::pd) == Notation::pd && hint != Notation::braid &&
                     read_plain_quadruples(text, labels)) {
    // A link's DT code has only even numbers.
    if (((labels[0] | labels[1] | labels[2] | labels[3]) & 1) != 0)
      return diagram_of_pd(labels, 0, options, assumptions);
  }
  std::string storage;
  std::string_view code =
      options.notation == Notation::edge_code || is_of_curves(options.notation) ? text : unwrapped(text, storage);
  if (code.empty()) throw Error("the code is empty");
  const Codec* codec = nullptr;
  try {
    codec = options.notation ? &codec_of(*options.notation) : &choose_codec(code, hint, assumptions);
    if (codec == &table_codec && is_opening_bracket(code[0])) code = storage = rows_as_lines(code);
    Item item = codec->parse(code, options, assumptions);
    if (codec == &name_codec) note_sum_in_braces(code, assumptions);
    if (!codec->fixes_handedness) {
      assumptions.note("handedness", [&] {
        return fmt::format(
            "the notation {} does not fix handedness: the diagram may be the mirror image of the one that was meant, "
            "here and in later codes",
            codec->word);
      });
    }
    return item;
  } catch (const LimitError&) {
    throw;
  } catch (const AmbiguityError&) {
    throw;
  } catch (const Error& error) {
    if (is_of_curves(options.notation)) throw;
    if (code == "..." || code.find("...,") != std::string_view::npos) {
      throw Error("'...' stands for rows that were left out in printing; save the whole array, as with tolist()");
    }
    if (options.notation || codec == nullptr) throw;
    throw Error(error.what() + what_it_was_taken_for(code, *codec));
  }
}

}  // namespace

bool starts_plain_pd(std::string_view text) {
  if (text.starts_with("PD[X[")) return true;
  if (text.size() < 2 || !is_opening_bracket(text[0]) || !is_opening_bracket(text[1])) return false;
  constexpr std::size_t longest = 40;
  // Without branches on the digits, which could not be predicted.
  unsigned odd = 0;
  unsigned commas = 0;
  for (std::size_t at = 2; at < std::min(text.size(), longest); ++at) {
    const char c = text[at];
    const auto is_comma = static_cast<unsigned>(c == ',');
    if ((static_cast<unsigned>(is_digit(c)) | is_comma | static_cast<unsigned>(c == ' ')) == 0) {
      return commas == 3 && odd != 0 && is_closing_bracket(c);
    }
    odd |= is_comma & static_cast<unsigned>(text[at - 1]) & static_cast<unsigned>(is_digit(text[at - 1]));
    commas += is_comma;
  }
  return false;
}

const Codec* detect_codec(std::string_view code) {
  if (code.empty()) return nullptr;
  // A table's rows would pass for other lists of numbers.
  if (is_table(code)) return &table_codec;
  if (is_regina_signature(code)) return &regina_sig_codec;
  if (const Codec* codec = detect_sequence(code)) return codec;
  if (starts_quadruples(code)) {
    if (is_opening_bracket(code[0]) && code.size() > 1 && code[1] != '[' && is_name(code)) return &name_codec;
    return code.find('-') == std::string_view::npos ? &pd_codec : &signed_pd_codec;
  }
  if (starts_pdstor_entry(code)) return &pdstor_codec;
  if (is_canonical(code)) return &canonical_codec;
  return is_name(code) ? &name_codec : nullptr;
}

bool looks_like_code(std::string_view text) {
  std::string storage;
  return detect_codec(unwrapped(text, storage)) != nullptr;
}

bool starts_crossings(std::string_view text) {
  if (text.starts_with("PD[") || text.starts_with("X[")) return true;
  for (int depth = 0; depth < 2; ++depth) {
    if (text.empty() || !is_opening_bracket(text[0])) return false;
    text = trimmed(text.substr(1));
  }
  return !text.empty() && is_digit(text[0]);
}

std::string about_split_shadow(int added_crossings) {
  return fmt::format("not connected ({} pieces), as a shadow must be; reading it as a diagram first joins them",
                     added_crossings / 2 + 1);
}

Item read_code(std::string_view text, const ParseOptions& options, Hint hint, Assumptions& assumptions) {
  assumptions.added_crossings = 0;
  Item item = read_any_code(text, options, hint, assumptions);
  if (assumptions.added_crossings > 0 && !options.join_pieces) {
    throw Error(about_split_shadow(assumptions.added_crossings));
  }
  return item;
}

bool is_valid_code(std::string_view text, const ParseOptions& options) {
  try {
    if (!options.notation && !looks_like_code(text)) return false;
    Assumptions assumptions;
    read_any_code(text, options, std::nullopt, assumptions);
    return true;
  } catch (const AmbiguityError&) {
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace knotprob::internal::io
