// Regina's knot signatures, in digits of base 64: the number n of crossings; the crossing of each visit, with n between
// components; a bit for each visit that passes over; and a bit for each visit to a positive crossing. Split
// pieces follow each other.

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/io/notations/detect.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::string_view signature_digits = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";
/// As a first digit, it announces the width of all numbers.
constexpr int wide_mark = 63;
constexpr int max_signature_width = 4;
/// Finding the least start can take quadratic time.
constexpr int max_signature_crossings = 10'000;

void append_signature(std::string& out, const GaussCode& code) {
  if (code.crossings() > max_signature_crossings) {
    throw LimitError(fmt::format("the diagram has {} crossings, but regina-sig is written for at most {}",
                                 code.crossings(), max_signature_crossings));
  }
  int width = 1;
  if (code.crossings() >= wide_mark) {
    while (code.crossings() >> (6 * width) != 0) ++width;
    out.append({signature_digits[wide_mark], signature_digits[width]});
  }
  const auto append_value = [&](std::size_t value) {
    for (int place = 0; place < width; ++place) out += signature_digits[value >> (6 * place) & 63];
  };
  append_value(code.crossings());
  const std::vector<VisitKey> keys = least_visits(code);
  for (const VisitKey key : keys) append_value(key / 4);
  for (const VisitKey mask : {2, 1}) {
    for (std::size_t first = 0; first < keys.size(); first += 6) {
      std::size_t bits = 0;
      for (std::size_t i = first; i < std::min(first + 6, keys.size()); ++i) {
        if ((keys[i] & mask) == 0) bits |= std::size_t{1} << (i - first);
      }
      out += signature_digits[bits];
    }
  }
}

/// The fields of one connected piece of a signature.
struct SignatureFields {
  std::size_t width = 1;
  std::size_t crossings = 0;
  std::string_view visits;
  std::string_view overs;
  std::string_view signs;

  [[nodiscard]] std::size_t value(std::string_view digits) const {
    std::size_t result = 0;
    for (std::size_t place = 0; place < width; ++place) result |= signature_digits.find(digits[place]) << (6 * place);
    return result;
  }

  static bool bit(std::string_view digits, std::size_t index) {
    return (signature_digits.find(digits[index / 6]) >> index % 6 & 1) != 0;
  }

  /// Takes a piece off the start of a text of digits.
  static std::optional<SignatureFields> take(std::string_view& text) {
    SignatureFields fields;
    if (text[0] == signature_digits[wide_mark] && text.size() > 1) {
      fields.width = signature_digits.find(text[1]);
      text.remove_prefix(2);
    }
    if (fields.width == 0 || fields.width > max_signature_width || text.size() < fields.width) return std::nullopt;
    fields.crossings = fields.value(text);
    text.remove_prefix(fields.width);
    std::size_t end = 0;
    for (std::size_t visits = 0; visits < 2 * fields.crossings; end += fields.width) {
      if (end + fields.width > text.size()) return std::nullopt;
      const std::size_t crossing = fields.value(text.substr(end));
      if (crossing > fields.crossings) return std::nullopt;
      visits += static_cast<std::size_t>(crossing < fields.crossings);
    }
    const std::size_t bit_digits = (2 * fields.crossings + 5) / 6;
    if (text.size() < end + 2 * bit_digits) return std::nullopt;
    fields.visits = text.substr(0, end);
    fields.overs = text.substr(end, bit_digits);
    fields.signs = text.substr(end + bit_digits, bit_digits);
    text.remove_prefix(end + 2 * bit_digits);
    return fields;
  }
};

/// None unless the text has the digits and the length of a signature.
std::vector<SignatureFields> signature_pieces(std::string_view text) {
  std::vector<SignatureFields> pieces;
  if (text.find_first_not_of(signature_digits) != std::string_view::npos) return {};
  while (!text.empty()) {
    const std::optional<SignatureFields> piece = SignatureFields::take(text);
    if (!piece) return {};
    pieces.push_back(*piece);
  }
  return pieces;
}

Diagram diagram_of_signature(const SignatureFields& fields) {
  Labels labels;
  LinkVisits visits{.code = {}, .lengths = {0}};
  for (std::size_t at = 0; at < fields.visits.size(); at += fields.width) {
    const std::size_t crossing = fields.value(fields.visits.substr(at));
    if (crossing == fields.crossings) {
      visits.lengths.push_back(0);
      continue;
    }
    labels.push_back(static_cast<Label>(crossing + 1) * (SignatureFields::bit(fields.overs, labels.size()) ? 1 : -1));
    ++visits.lengths.back();
  }
  visits.code = pair_visits({labels.data(), labels.size()});
  for (std::size_t position = 0; position < 6 * fields.signs.size(); ++position) {
    const bool positive = SignatureFields::bit(fields.signs, position);
    Visit* const visit = position < labels.size() ? &visits.code[static_cast<int>(position)] : nullptr;
    if (visit != nullptr ? positive != SignatureFields::bit(fields.signs, visit->partner)
                         : positive || SignatureFields::bit(fields.overs, position)) {
      throw Error("the signature is damaged: its last digits do not agree with its crossings");
    }
    if (visit != nullptr) visit->positive = positive;
  }
  Assumptions none;
  return signed_diagram(
      visits, [&](int position) { return std::to_string(std::abs(labels[position])); }, none);
}

Item parse_signature(std::string_view record, const ParseOptions& /*options*/, Assumptions& assumptions) {
  std::vector<Diagram> pieces;
  std::size_t crossings = 0;
  for (const SignatureFields& fields : signature_pieces(record)) {
    pieces.push_back(diagram_of_signature(fields));
    crossings += fields.crossings;
  }
  if (pieces.empty()) {
    throw Error(fmt::format("{} does not have the digits and the length of a signature", quoted_excerpt(record)));
  }
  Diagram diagram = side_by_side(std::move(pieces));
  assumptions.added_crossings = diagram.crossings() - static_cast<int>(crossings);
  assumptions.note("signature", [] {
    return "by default Regina's signatures fix neither handedness nor the direction of any component, here and in "
           "later codes; those of knotprob do, and so do those of sig(False, False, False)";
  });
  return diagram;
}

}  // namespace

bool is_regina_signature(std::string_view text) {
  // The first visit is to crossing 0.
  if (text.size() < 5 || (text[1] != 'a' && text[0] != '-')) return false;
  const std::vector<SignatureFields> pieces = signature_pieces(text);
  // The circles come last.
  return !pieces.empty() && pieces.front().crossings > 0 &&
         std::ranges::is_partitioned(pieces, [](const SignatureFields& piece) { return piece.crossings > 0; });
}

const Codec regina_sig_codec =
    codec_of_visits<append_signature>(Notation::regina_sig, "regina-sig", parse_signature, nullptr);

}  // namespace knotprob::internal::io
