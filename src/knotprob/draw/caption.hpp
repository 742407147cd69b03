#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// A line of printable UTF-8, written so that it stays text.
namespace knotprob::internal::draw {

/// For content and for attributes in double quotes, in HTML too.
std::string escaped_for_xml(std::string_view text);
/// For LaTeX with no packages. Characters past ASCII are left to the engine.
std::string escaped_for_tex(std::string_view text);
std::string escaped_for_matplotlib(std::string_view text);

/// Any bytes as one line of text, in which nothing is markup. White space becomes a space. Other control characters,
/// and bytes that are not UTF-8, become U+FFFD.
class Caption {
 public:
  Caption() = default;
  /// With `typeset`, each word that is a name as we print it, such as `3_1m#4_1`, gets subscripts and superscripts.
  Caption(std::string_view bytes, bool typeset);

  [[nodiscard]] bool has_names() const;
  /// A generous estimate, in units of the font's size.
  [[nodiscard]] double width() const { return width_; }

  /// As it was given, for the content or an attribute of an element of XML.
  [[nodiscard]] std::string xml() const;
  [[nodiscard]] std::string html() const;
  /// The content of a `<text>` of this size.
  [[nodiscard]] std::string svg(double font_size) const;
  [[nodiscard]] std::string tex() const;
  /// For matplotlib.
  [[nodiscard]] std::string mathtext() const;

 private:
  enum class Style : std::uint8_t { text, name, joint, subscript, superscript };
  struct Span {
    Style style;
    std::string text;
  };

  /// Takes a prime knot or link, or `?`, off the front.
  static bool take_factor(std::string_view& word, std::vector<Span>& spans);
  void add_word(std::string_view word);
  void add_text(std::string_view text);
  [[nodiscard]] std::string with_formulas(std::string (*escaped)(std::string_view)) const;

  std::string line_;
  std::vector<Span> spans_;
  double width_ = 0;
};

}  // namespace knotprob::internal::draw
