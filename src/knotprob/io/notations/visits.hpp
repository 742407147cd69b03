#pragma once

#include <span>
#include <string>
#include <string_view>

#include "knotprob/diagram/realisation.hpp"
#include "knotprob/io/notations/codec.hpp"

namespace knotprob::internal::io {

/// Whether the numbers are a Gauss code without its minus signs: there are some, and each occurs twice.
bool is_unsigned_word(std::span<const Label> numbers);
/// Whether they are a Gauss code, or the components of one: there are some, and each occurs once with each sign.
bool is_signed_word(std::span<const Label> numbers);

/// For a notation that fixes no handedness. Throws `Error`, which names the other notation, unless what is written
/// stands for the same type or its mirror image.
void require_one_type(const GaussCode& code, std::string_view notation, std::string_view other);

/// The visits in the order in which they are written. It starts over a crossing, and over a positive one if there is
/// any, so that `realise` gives a prime diagram its own handedness where it can. Throws `Error` for a link.
GaussCode visits_to_write(const Diagram& diagram);
/// Those of an alternating diagram on the shadow.
GaussCode visits_to_write(std::span<const Dart> mates);

void append_number(std::string& out, int number);

/// The codec of a notation for knots, from the function that writes a code without its line end.
template <void (*Append)(std::string&, const GaussCode&)>
constexpr Codec codec_of_visits(Notation notation, std::string_view word, decltype(Codec::parse) parse,
                                decltype(Codec::from_lists) from_lists, bool fixes_handedness = true) {
  constexpr auto append = [](std::string& out, const auto& source) {
    Append(out, visits_to_write(source));
    out += '\n';
  };
  constexpr auto append_mates = [](std::string& out, std::span<const Dart> mates) { decltype(append)()(out, mates); };
  return {notation, word, append_mates, append, parse, from_lists, fixes_handedness};
}

/// The diagram of visits, with signs as `realise` chooses them. Throws `AmbiguityError` if another choice gives neither
/// the same type nor its mirror image.
Diagram realised_diagram(LinkVisits visits, CrossingNames name, const ParseOptions& options, Assumptions& assumptions);

}  // namespace knotprob::internal::io
