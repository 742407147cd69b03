// PD codes: each crossing's edges, counterclockwise from the incoming under-strand.
// `signed-pd` is the paper's code of a shadow: each crossing's edges counterclockwise, +e where e enters and -e where
// it leaves.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/detect.hpp"
#include "knotprob/support/byte_vector.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t vector_bytes = sizeof(ByteVector);

/// One of the 16 ways to write a crossing whose labels have one digit or two, from `[0,0,0,0]` to `[00,00,00,00]`.
struct ShortSpelling {
  std::array<char, vector_bytes> text{};
  /// Where each label ends.
  std::array<std::uint8_t, 4> units{};
  /// Bit i of these sets is for `text[i]`.
  unsigned characters = 0;
  unsigned digits = 0;
};

constexpr auto short_spellings = [] {
  std::array<ShortSpelling, 16> spellings{};
  for (unsigned long_labels = 0; ShortSpelling & spelling : spellings) {
    int at = 0;
    spelling.text[at++] = '[';
    for (int slot = 0; slot < 4; ++slot) {
      for (unsigned digit = 0; digit <= (long_labels >> slot & 1); ++digit) {
        spelling.digits |= 1U << at;
        spelling.units[slot] = static_cast<std::uint8_t>(at);
        spelling.text[at++] = '0';
      }
      spelling.text[at++] = slot < 3 ? ',' : ']';
    }
    spelling.characters = (1U << at) - 1;
    ++long_labels;
  }
  return spellings;
}();

/// The only spelling that a text can have, by which of its first twelve characters are digits.
constexpr auto spelling_by_digits = [] {
  std::array<std::uint8_t, 1 << 12> table{};
  for (std::uint8_t index = 0; const ShortSpelling& spelling : short_spellings) {
    for (unsigned digits = spelling.digits; digits < table.size(); digits += spelling.characters + 1)
      table[digits] = index;
    ++index;
  }
  return table;
}();

class PlainReader {
 public:
  explicit PlainReader(std::string_view text) : text_(text), at_(text.data()), end_(at_ + text.size()) {
    if (text.size() >= vector_bytes) std::copy_n(end_ - vector_bytes, vector_bytes, tail_.begin());
  }

  bool read(Labels& labels) {
    const bool is_marked = text_.starts_with("PD[X");
    if (is_marked) at_ += 2;
    if (!skip('[')) return false;
    labels.resize(Labels::static_capacity / 4 * 4, default_init);
    std::span<Label> room(labels.data(), labels.size());
    do {
      if (room.empty()) room = doubled(labels);
      skip(' ');
      if (is_marked && !skip('X')) return false;
      if (!read_short_crossing(room.first<4>()) && !read_crossing(room.first<4>())) return false;
      room = room.subspan(4);
    } while (skip(','));
    labels.resize(labels.size() - room.size());
    return skip(']') && at_ == end_;
  }

 private:
  /// Returns the new half.
  [[gnu::noinline]] static std::span<Label> doubled(Labels& labels) {
    const std::size_t size = labels.size();
    labels.resize(2 * size, default_init);
    return {labels.data() + size, size};
  }

  [[nodiscard]] char peek() const { return at_ != end_ ? *at_ : '\0'; }

  bool skip(char c) {
    if (at_ == end_ || *at_ != c) return false;
    ++at_;
    return true;
  }

  bool read_crossing(std::span<Label, 4> four) {
    const char closer = skip('[') ? ']' : skip('(') ? ')' : '\0';
    if (closer == '\0') return false;
    for (int slot = 0; slot < 4; ++slot) {
      skip(' ');
      const char* const start = at_;
      std::uint64_t value = 0;
      for (; is_digit(peek()); ++at_) value = 10 * value + (*at_ - '0');
      if (at_ == start || at_ - start > max_digits_in_label || !skip(slot < 3 ? ',' : closer)) return false;
      four[slot] = static_cast<Label>(value);
    }
    return true;
  }

  /// A crossing such as `[1,12,2,11]`, with no branch on the lengths of its labels.
  bool read_short_crossing(std::span<Label, 4> four) {
    const auto left = static_cast<std::size_t>(end_ - at_);
    const char* const from = left >= vector_bytes ? at_ : &tail_[vector_bytes - left];
    const ByteVector text = first_bytes({from, vector_bytes});
    const ByteVector digit_values = text & 15 & are_digits(text);
    const ShortSpelling& spelling =
        short_spellings[spelling_by_digits[bits_of(are_digits(text)) % spelling_by_digits.size()]];
    const unsigned agree = bits_of(text - digit_values == std::bit_cast<ByteVector>(spelling.text));
    if ((spelling.characters & ~agree) != 0) return false;
    const ByteVector before = first_bytes({from - 1, vector_bytes});
    const auto values =
        std::bit_cast<std::array<std::uint8_t, vector_bytes>>(digit_values + 10 * (before & 15 & are_digits(before)));
    for (int slot = 0; slot < 4; ++slot) four[slot] = values[spelling.units[slot]];
    // The same as `units[3] + 2`, but known sooner.
    at_ += std::countr_zero(bits_of(text == ']')) + 1;
    return true;
  }

  std::string_view text_;
  const char* at_;
  const char* end_;
  /// The end of the text and then zeros, so that a vector can start at any character.
  std::array<char, 2 * vector_bytes> tail_{};
};

/// Takes the Knot Atlas's `1425`, `_1425`, `_{1,4,2,5}` or `<sub>10,4,11,3</sub>`, and gives it as a list.
std::string take_subscript(TextScanner& in) {
  in.accept("_");
  const std::string_view closer = in.accept("{") ? "}" : in.accept("<sub>") ? "</sub>" : "";
  const std::string_view text = in.rest();
  const std::string_view after = trimmed(text.substr(std::min<std::size_t>(text.size(), 5), 4));
  const bool is_packed = std::min(text.find_first_not_of("0123456789"), text.size()) == 4 &&
                         !(!after.empty() && text[4] == ',' && is_digit(after[0]));
  std::string list = "[";
  for (int slot = 0; slot < 4; ++slot) {
    if (slot > 0 && !is_packed) in.expect(",");
    list.append(is_packed ? std::string(1, text[slot]) : std::to_string(in.number())).append(slot < 3 ? "," : "]");
  }
  if (is_packed) in = TextScanner(text.substr(4));
  if (!closer.empty()) in.expect(closer);
  return list;
}

/// The lists alone, without `PD`, `X` and the circles, which are counted.
std::string without_marks(std::string_view text, int& loops) {
  const bool is_bare = starts_with_word(text, "x");
  std::string lists = is_bare ? "[" : "";
  for (TextScanner in(text); !in.rest().empty();) {
    const std::string_view rest = in.rest();
    if (in.accept("x")) {
      if (in.rest().empty() || !is_opening_bracket(in.rest()[0])) lists += take_subscript(in);
    } else if (!is_bare && in.accept("loop")) {
      in.expect("[");
      in.number();
      in.expect("]");
      ++loops;
    } else if (!lists.empty() || !in.accept("pd")) {
      const std::size_t end = std::min(rest.find_first_of("XxLl", 1), rest.size());
      lists += rest.substr(0, end);
      in = TextScanner(rest.substr(end));
    }
  }
  return is_bare ? lists + "]" : lists;
}

/// The line `[[a,b,c,d],...]`. `put(out, crossing, slot)` writes a label, perhaps with a sign, and returns its end.
template <class Put>
void append_quadruples(std::string& out, int crossings, Put put) {
  constexpr std::size_t most_a_crossing = 4 * (max_label_digits + 2) + 2;
  SmallVector<char, 2048> buffer(most_a_crossing * crossings + 3, default_init);
  char* end = buffer.data();
  *end++ = '[';
  for (int crossing = 0; crossing < crossings; ++crossing) {
#pragma GCC unroll 4
    for (int slot = 0; slot < 4; ++slot) {
      *end++ = slot == 0 ? '[' : ',';
      end = put(end, crossing, slot);
    }
    *end++ = ']';
    *end++ = ',';
  }
  if (crossings > 0) --end;
  *end++ = ']';
  *end++ = '\n';
  out.append(buffer.data(), end - buffer.data());
}

void append_pd_shadow(std::string& out, std::span<const Dart> mates) {
  const EdgeNumbers numbers(mates);
  append_quadruples(out, numbers.edges() / 2,
                    [head = numbers.head.data(), edge = numbers.edge.data()](char* end, int crossing, int slot) {
                      const Dart under = head[2 * crossing];
                      return put_label(end, edge[dart_at(crossing_of(under), under + slot)] + 1);
                    });
}

void append_pd_diagram(std::string& out, const Diagram& diagram) {
  const EdgeNumbers numbers(diagram);
  append_quadruples(out, diagram.crossings(), [edge = numbers.edge.data()](char* end, int crossing, int slot) {
    return put_label(end, edge[dart_at(crossing, slot)] + 1);
  });
}

template <class Source>
Item parse_pd(Source source, const ParseOptions& options, Assumptions& assumptions) {
  Quadruples code = read_quadruples(source);
  return diagram_of_pd(code.labels, code.loops, options.clockwise, assumptions);
}

void append_signed_pd(std::string& out, std::span<const Dart> mates) {
  const EdgeNumbers numbers(mates);
  append_quadruples(out, numbers.edges() / 2, [&](char* end, int crossing, int slot) {
    const Dart dart = dart_at(crossing, slot);
    *end = numbers.incoming(dart) ? '+' : '-';
    return put_label(end + 1, numbers.edge[dart] + 1);
  });
}

template <class Source>
Item parse_signed_pd(Source source, const ParseOptions& /*options*/, Assumptions& /*assumptions*/) {
  const auto [labels, loops] = read_quadruples(source);
  if (loops + static_cast<int>(!labels.empty()) > 1) throw Error("not connected: a shadow has no loop beside the rest");
  return shadow_of_signed_pd(labels);
}

}  // namespace

bool read_plain_quadruples(std::string_view text, Labels& labels) { return PlainReader(text).read(labels); }

bool starts_quadruples(std::string_view text) {
  TextScanner in(text);
  const bool is_marked = !in.accept("pd") && in.accept("x");
  std::string_view rest = in.rest();
  if (!rest.empty() && is_opening_bracket(rest[0])) return true;
  if (!is_marked || rest.starts_with("_{") || rest.starts_with("<sub>")) return is_marked;
  rest = rest.substr(rest.starts_with('_') ? 1 : 0, 4);
  return rest.size() == 4 && is_digit(rest[0]) && rest.find_first_not_of("0123456789,") == std::string_view::npos;
}

Quadruples read_quadruples(std::string_view text) {
  // Rows without brackets are a table's, and may have signs.
  if (!starts_quadruples(text) && text.find('\n') != std::string_view::npos)
    TextScanner(text).fail("a crossing in brackets");
  int loops = 0;
  return {read_quadruples(NumberLists(without_marks(text, loops)).whole()).labels, loops};
}

Quadruples read_quadruples(const NumberLists& lists) {
  const std::span<const Label> labels = lists.joined_components();
  if (lists.size() == 1 && lists.depth(0) < 2) {
    if (labels.empty()) return {};
    if (labels.size() == 4) throw Error("one list of numbers is not a list of crossings");
  }
  for (std::size_t list = 0; list < lists.size(); ++list) {
    const std::size_t size = lists[list].size();
    if (lists.depth(list) > 2) throw LimitError("the brackets of one PD code nest past the limit of two deep");
    if (lists.depth(list) == 0 && size % 4 != 0) {
      throw Error(fmt::format("a row of {} labels is not four to a crossing", size));
    }
    if (lists.depth(list) == 0 || size == 4) continue;
    throw Error(fmt::format("a crossing has {} label{}, not four: {}", count_in_words(size), size == 1 ? "" : "s",
                            quoted_excerpt(fmt::format("[{}]", fmt::join(lists[list], ",")))));
  }
  require_no_more_lists(lists);
  return {{labels.begin(), labels.end()}};
}

const Codec pd_codec{Notation::pd, "pd", append_pd_shadow, append_pd_diagram, parse_pd, parse_pd};
const Codec signed_pd_codec{Notation::signed_pd, "signed-pd",    append_signed_pd, nullptr,
                            parse_signed_pd,     parse_signed_pd};

}  // namespace knotprob::internal::io
