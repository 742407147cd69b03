// `s1:N:DIGITS` for a shadow and `d1:N:DIGITS` for a diagram: the canonical form, in base 64. Users store these lines
// and compare them, so a change to `canonical_form` needs a new version here. tests/fixtures pins version 1.

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::string_view canonical_digits = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";
constexpr int digit_bits = 6;

int digits_a_dart(std::size_t darts) {
  int width = 1;
  while (darts > std::size_t{1} << (digit_bits * width)) ++width;
  return width;
}

/// The greater dart of each edge, in the order of the lesser.
void append_canonical_edges(std::string& out, std::string_view mark, const Shadow& shadow) {
  out.append(mark).append(std::to_string(shadow.crossings())).push_back(':');
  const int width = digits_a_dart(shadow.mates().size());
  for (Dart dart = 0; dart < 4 * shadow.crossings(); ++dart) {
    const Dart mate = shadow.mate(dart);
    if (mate < dart) continue;
    for (int place = width - 1; place >= 0; --place) out += canonical_digits[(mate >> (digit_bits * place)) & 63];
  }
}

void append_canonical_shadow(std::string& out, std::span<const Dart> mates) {
  append_canonical_edges(out, "s1:", canonical_form(Shadow(Trusted{}, {mates.begin(), mates.end()})));
  out += '\n';
}

void append_canonical_diagram(std::string& out, const Diagram& diagram) {
  const Diagram form = canonical_form(diagram);
  append_canonical_edges(out, "d1:", form.shadow());
  for (int first = 0; first < form.crossings(); first += digit_bits) {
    int bits = 0;
    for (int bit = 0; bit < std::min(digit_bits, form.crossings() - first); ++bit) {
      bits |= static_cast<int>(form.sign(first + bit) == Sign::positive) << bit;
    }
    out += canonical_digits[bits];
  }
  out += '\n';
}

/// Removes `count` digits from the front of `digits`.
int take_canonical_number(std::string_view& digits, int count) {
  int value = 0;
  for (const char digit : digits.substr(0, count)) {
    const std::size_t place = canonical_digits.find(digit);
    if (place == std::string_view::npos) throw Error(fmt::format("unexpected {}", quoted_excerpt({&digit, 1})));
    value = (value << digit_bits) + static_cast<int>(place);
  }
  digits.remove_prefix(count);
  return value;
}

Shadow take_canonical_edges(std::string_view& digits, int crossings) {
  std::vector<Dart> mates(4 * static_cast<std::size_t>(crossings), -1);
  const int width = digits_a_dart(mates.size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    if (mates[dart] >= 0) continue;
    const Dart mate = take_canonical_number(digits, width);
    if (mate <= dart || mate >= std::ssize(mates) || mates[mate] >= 0) {
      throw Error("the canonical code is damaged: its edges do not pair the ends of the crossings");
    }
    join_darts(mates, dart, mate);
  }
  return Shadow(std::move(mates));
}

Item parse_canonical(std::string_view record, const ParseOptions& /*options*/, Assumptions& /*assumptions*/) {
  TextScanner in(record);
  const bool has_signs = in.accept("d");
  if (!has_signs && !in.accept("s")) in.fail("'s' or 'd'");
  if (const int version = in.number(); version != 1) {
    throw Error(fmt::format("a canonical code of version {}; this release reads version 1", version));
  }
  in.expect(":");
  const int crossings = in.number();
  in.expect(":");
  std::string_view digits = in.rest();
  const auto count = static_cast<std::size_t>(crossings);
  const std::size_t length = 2 * count * digits_a_dart(4 * count) + (has_signs ? (count + 5) / digit_bits : 0);
  if (digits.size() < length) throw Error("the code is cut short");
  if (digits.size() > length) throw Error(fmt::format("{} follows the code", quoted_excerpt(digits.substr(length))));
  Shadow shadow = take_canonical_edges(digits, crossings);
  if (!has_signs) return shadow;
  std::vector<Sign> signs;
  while (!digits.empty()) {
    int bits = take_canonical_number(digits, 1);
    for (int bit = 0; bit < digit_bits && signs.size() < count; ++bit, bits >>= 1) {
      signs.push_back(bits % 2 == 1 ? Sign::positive : Sign::negative);
    }
    if (bits != 0) throw Error("the canonical code is damaged: it has more signs than crossings");
  }
  return Diagram(std::move(shadow), std::move(signs));
}

}  // namespace

const Codec canonical_codec{Notation::canonical, "canonical", append_canonical_shadow, append_canonical_diagram,
                            parse_canonical};

}  // namespace knotprob::internal::io
