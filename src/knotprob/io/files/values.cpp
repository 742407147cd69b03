#include "knotprob/io/files/values.hpp"

#include <fmt/format.h>

#include "knotprob/io/files/evidence.hpp"
#include "knotprob/io/files/labelled.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

/// Nothing for a code, a faulty name, and a name that the tables lack.
std::optional<LinkType> type_named_by(std::string_view text, const ParseOptions& options) {
  const bool is_name = options.notation
                           ? options.notation == Notation::name
                           : !starts_crossings(text) && names::looks_like_knot_name(text.substr(0, text.find('#'))) &&
                                 detect_codec(text) == &name_codec;
  try {
    if (is_name) return names::read_link(text, {options.convention, options.convention_is_chosen});
  } catch (const Error&) {  // NOLINT(bugprone-empty-catch): `read_code` reads it, or says why not
  }
  return std::nullopt;
}

Record read_value(std::string_view text, const RawRecord& raw, Hint hint, const Place& place,
                  const ParseOptions& options, Assumptions& assumptions) {
  std::optional<LinkType> type = hint == Notation::braid ? std::nullopt : type_named_by(text, options);
  // A knot's diagram is the table's, and can wait.
  if (type && type->components() == 1 && !text.starts_with('{')) return Record(*std::move(type), raw.label, place);
  Item item = read_code(text, options, hint, assumptions);
  if (auto* shadow = std::get_if<Shadow>(&item)) return Record(std::move(*shadow), raw.label, place);
  if (type) return {*std::move(type), std::get<Diagram>(std::move(item)), raw.label, place};
  return Record(std::get<Diagram>(std::move(item)), raw.label, place, assumptions.added_crossings);
}

/// A line has a label only if it is no code as it stands. `text` is left as the code alone.
Record read_line_value(std::string_view& text, RawRecord& record, const Place& place, const ParseOptions& options,
                       Assumptions& assumptions) {
  std::optional<Labelled> split;
  // Asking first spares an exception.
  const bool is_plainly_labelled =
      record.is_lines && !is_opening_bracket(text[0]) && !starts_plain_pd(text) &&
      (text.find('=') != std::string_view::npos || text.find('[') != std::string_view::npos) && !looks_like_code(text);
  if (is_plainly_labelled) split = split_label(text, options);
  if (!split) {
    try {
      return read_value(text, record, record.hint, place, options, assumptions);
    } catch (const LimitError&) {
      throw;
    } catch (const AmbiguityError&) {
      throw;
    } catch (const Error&) {
      if (record.is_lines) split = split_label(text, options);
      if (!split) throw;
    }
  }
  record.label = split->label;
  text = split->code;
  const Hint hint = hint_of_heading(record.label);
  return read_value(text, record, hint ? hint : record.hint, place, options, assumptions);
}

}  // namespace

Record parse_raw_record(std::string_view text, RawRecord& raw, const Place& place, const ParseOptions& options,
                        Assumptions& assumptions) {
  if (options.notation == Notation::xyz) return Record(read_xyz(text, assumptions), raw.label, place);
  if (options.notation == Notation::vect) return Record(read_vect(text), raw.label, place);
  Record record = read_line_value(text, raw, place, options, assumptions);
  if (!raw.comment.empty() && may_be_summand(raw.comment, text, options.notation ? options.notation : raw.hint)) {
    throw Error(fmt::format(
        "{} may be a comment or a further summand; start such a comment with %. Only names are summed, as in 3_1#3_1",
        quoted_excerpt(raw.comment, 40)));
  }
  return record;
}

}  // namespace knotprob::internal::io

namespace knotprob {

bool is_code(std::string_view text, const ParseOptions& options) { return internal::io::is_valid_code(text, options); }

std::optional<std::array<std::size_t, 3>> coordinate_axes(std::string_view header) {
  const std::optional<internal::io::CoordinateColumns> columns = internal::io::coordinate_columns(header);
  return columns && columns->width == 3 ? std::optional(columns->axes) : std::nullopt;
}

std::string about_split_shadow(int added_crossings) { return internal::io::about_split_shadow(added_crossings); }

}  // namespace knotprob
