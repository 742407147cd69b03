#include "knotprob/draw/caption.hpp"

#include <absl/strings/str_replace.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace knotprob::internal::draw {

std::string escaped_for_xml(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

std::string escaped_for_tex(std::string_view text) {
  // A row of a table that started with [ or * would be read as part of the \\ before it. The last three would become
  // ligatures, or letters of babel's.
  const std::string out = absl::StrReplaceAll(std::string(text), {{"\\", R"(\textbackslash{})"},
                                                                  {"{", R"(\{)"},
                                                                  {"}", R"(\})"},
                                                                  {"$", R"(\$)"},
                                                                  {"&", R"(\&)"},
                                                                  {"#", R"(\#)"},
                                                                  {"%", R"(\%)"},
                                                                  {"_", R"(\_)"},
                                                                  {"^", R"(\textasciicircum{})"},
                                                                  {"~", R"(\textasciitilde{})"},
                                                                  {"<", R"(\textless{})"},
                                                                  {">", R"(\textgreater{})"},
                                                                  {"|", R"(\textbar{})"},
                                                                  {"[", "{[}"},
                                                                  {"*", "{*}"},
                                                                  {"\uFFFD", "{?}"},
                                                                  {"`", R"(\textasciigrave{})"},
                                                                  {"'", R"(\textquotesingle{})"},
                                                                  {"\"", R"(\texttt{\char34})"}});
  // Twice, since the pairs in a longer row of hyphens overlap.
  return absl::StrReplaceAll(absl::StrReplaceAll(out, {{"--", "-{}-"}}), {{"--", "-{}-"}});
}

std::string escaped_for_matplotlib(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"$", R"(\$)"}});
}

namespace {

constexpr bool continues_utf8(char byte) { return (byte & 0xc0) == 0x80; }

/// Takes one character off the front of a text that is not empty, or nothing if it does not start as UTF-8.
std::optional<char32_t> take_utf8(std::string_view& text) {
  constexpr std::array<char32_t, 5> least_of_length{0, 0, 0x80, 0x800, 0x10000};
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t ones = std::countl_one(first);
  const std::size_t length = std::max<std::size_t>(ones, 1);
  if (ones == 1 || length > 4 || length > text.size()) return std::nullopt;
  char32_t character = first & (0x7f >> ones);
  for (const char c : text.substr(1, length - 1)) {
    if (!continues_utf8(c)) return std::nullopt;
    character = character << 6 | (c & 0x3f);
  }
  if (character < least_of_length[length]) return std::nullopt;
  text.remove_prefix(length);
  return character;
}

void append_utf8(std::string& out, char32_t character) {
  const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out += static_cast<char>((more == 0 ? 0 : 0xff80 >> more) | character >> (6 * more));
  for (int place = more - 1; place >= 0; --place) out += static_cast<char>(0x80 | (character >> (6 * place) & 0x3f));
}

constexpr char32_t replacement_character = 0xFFFD;

char32_t take_or_replace(std::string_view& bytes) {
  if (const std::optional<char32_t> character = take_utf8(bytes)) return *character;
  bytes.remove_prefix(1);
  while (!bytes.empty() && continues_utf8(bytes.front())) bytes.remove_prefix(1);
  return replacement_character;
}

bool is_printable(char32_t c) {
  return (c >= ' ' && c < 0x7F) || (c >= 0xA0 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) ||
         (c >= 0x10000 && c < 0x110000);
}

/// Takes up to `most` of these characters off the front.
std::string take_any_of(std::string_view& text, std::string_view characters, std::size_t most = std::string::npos) {
  const std::string taken(text.substr(0, std::min(most, text.find_first_not_of(characters))));
  text.remove_prefix(taken.size());
  return taken;
}

}  // namespace

Caption::Caption(std::string_view bytes, bool typeset) {
  constexpr char32_t first_wide = 0x1100;
  while (!bytes.empty()) {
    char32_t character = take_or_replace(bytes);
    if (character >= '\t' && character <= '\r') character = ' ';
    append_utf8(line_, is_printable(character) ? character : replacement_character);
    width_ += character >= first_wide ? 1.1 : character >= 'A' && character <= 'Z' ? 0.8 : 0.64;
  }
  std::string_view rest = line_;
  while (typeset && !rest.empty()) {
    add_text(take_any_of(rest, " ("));
    std::string_view word = rest.substr(0, rest.find(' '));
    word = word.substr(0, word.find_last_not_of("),.:;") + 1);
    add_word(word);
    rest.remove_prefix(word.size());
    add_text(take_any_of(rest, "),.:;"));
  }
  add_text(rest);
}

bool Caption::take_factor(std::string_view& word, std::vector<Span>& spans) {
  constexpr std::string_view digits = "0123456789";
  std::string base = take_any_of(word, "?L", 1);
  std::string number;
  if (base != "?") {
    const std::string crossings = take_any_of(word, digits, 2);
    const std::string kind = take_any_of(word, "anx", 1);
    const bool is_link = !base.empty();
    const bool needs_kind = is_link || (crossings.size() == 2 && crossings != "10");
    if (crossings.empty() || kind.empty() == needs_kind || (!is_link && take_any_of(word, "_", 1).empty()))
      return false;
    number = take_any_of(word, digits);
    if (number.empty()) return false;
    base += crossings + kind;
    if (is_link) {
      base += std::exchange(number, "");
      base += take_any_of(word, "{0,1}");
    }
  }
  std::string suffix = take_any_of(word, "m", 1);
  suffix += take_any_of(word, "r", 1);
  spans.push_back({Style::name, base});
  if (!number.empty()) spans.push_back({Style::subscript, number});
  if (!suffix.empty()) spans.push_back({Style::superscript, suffix});
  return true;
}

void Caption::add_word(std::string_view word) {
  std::vector<Span> spans;
  for (std::string_view rest = word; word.size() > 2 && take_factor(rest, spans);) {
    if (rest.empty()) {
      spans_.insert(spans_.end(), spans.begin(), spans.end());
      return;
    }
    spans.push_back({Style::joint, take_any_of(rest, "#+", 1)});
    if (spans.back().text.empty()) break;
  }
  add_text(word);
}

void Caption::add_text(std::string_view text) {
  if (text.empty()) return;
  if (spans_.empty() || spans_.back().style != Style::text) spans_.push_back({Style::text, ""});
  spans_.back().text += text;
}

bool Caption::has_names() const {
  return std::ranges::any_of(spans_, [](const Span& span) { return span.style != Style::text; });
}

std::string Caption::xml() const { return escaped_for_xml(line_); }

std::string Caption::html() const {
  std::string out;
  for (const auto& [style, text] : spans_) {
    if (style == Style::subscript || style == Style::superscript) {
      out += fmt::format("<{0}>{1}</{0}>", style == Style::subscript ? "sub" : "sup", text);
    } else {
      out += escaped_for_xml(text);
    }
  }
  return out;
}

std::string Caption::svg(double font_size) const {
  if (!has_names()) return xml();
  std::string out;
  // Not every browser knows `baseline-shift`, and `dy` adds up.
  double depth = 0;
  for (const auto& [style, text] : spans_) {
    const double wanted = font_size * (style == Style::subscript ? 0.25 : style == Style::superscript ? -0.4 : 0);
    const bool is_small = style == Style::subscript || style == Style::superscript;
    out += fmt::format(R"(<tspan dy="{:.3g}" font-size="{:.3g}">{}</tspan>)", wanted - depth,
                       is_small ? 0.75 * font_size : font_size,
                       style == Style::joint ? fmt::format(" {} ", text) : escaped_for_xml(text));
    depth = wanted;
  }
  return out;
}

std::string Caption::with_formulas(std::string (*escaped)(std::string_view)) const {
  std::string out;
  for (auto span = spans_.begin(); span != spans_.end();) {
    if (span->style == Style::text) {
      out += escaped((span++)->text);
      continue;
    }
    std::string formula;
    for (; span != spans_.end() && span->style != Style::text; ++span) {
      const auto& [style, text] = *span;
      if (style == Style::name) formula += escaped_for_tex(text);
      if (style == Style::joint) formula += text == "#" ? R"(\,\#\,)" : text;
      if (style == Style::subscript) formula += fmt::format("_{{{}}}", text);
      if (style == Style::superscript) formula += fmt::format("^{{{}}}", text);
    }
    out += fmt::format(R"($\mathrm{{{}}}$)", formula);
  }
  return out;
}

std::string Caption::tex() const { return with_formulas(escaped_for_tex); }
std::string Caption::mathtext() const { return with_formulas(escaped_for_matplotlib); }

}  // namespace knotprob::internal::draw
