#include "knotprob/draw/svg.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/draw/xml_text.hpp"

namespace knotprob::internal {
namespace {

// In pixels.
constexpr double unit_length = 24;
constexpr double stroke_width = 2.2;
constexpr double cell_padding = 14;
constexpr double caption_size = 14;
constexpr double label_size = 9;
constexpr double mark_radius = 10;

bool is_straight(const Cubic& cubic) {
  const Vec chord = cubic[3] - cubic[0];
  return std::abs(cross(chord, cubic[1] - cubic[0])) + std::abs(cross(chord, cubic[3] - cubic[2])) < 1e-9;
}

/// Writes a figure whose origin is at `origin` on the page, where y runs downwards.
class FigureWriter {
 public:
  FigureWriter(std::string& out, Vec origin) : out_(out), origin_(origin) {}

  void write(const Figure& figure, const DrawOptions& options) {
    if (figure.mark) write_mark(*figure.mark);
    for (const FigureStrand& strand : figure.strands) {
      out_ += fmt::format(R"(<path fill="none" stroke="{}" stroke-width="{}" stroke-linecap="round" d=")",
                          strand.colour, stroke_width);
      for (const Spline& piece : strand.pieces) write_spline(piece);
      if (strand.pieces.empty()) {
        write_spline(strand.whole);
        out_ += 'Z';
      }
      out_ += "\"/>\n";
      if (const auto& arrow = strand.arrow; arrow && options.arrows) write_arrow(*arrow, strand.colour);
    }
    if (!options.labels) return;
    for (std::size_t crossing = 0; crossing < figure.labels.size(); ++crossing) {
      const Vec at = on_page(figure.labels[crossing]);
      out_ += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{}\" fill=\"#555\">{}</text>\n", at.real(),
                          at.imag() + 0.36 * label_size, label_size, crossing + 1);
    }
  }

 private:
  [[nodiscard]] Vec on_page(Vec point) const { return origin_ + unit_length * std::conj(point); }

  [[nodiscard]] std::string text_of(Vec point) const {
    return fmt::format("{:.2f},{:.2f}", on_page(point).real(), on_page(point).imag());
  }

  void write_spline(const Spline& spline) {
    out_ += 'M' + text_of(spline.front()[0]);
    for (auto next = spline.begin(); next != spline.end();) {
      Cubic cubic = *next++;
      // One cubic does for a whole straight run, which keeps large pictures small.
      for (; next != spline.end() && is_straight(cubic) && is_straight(*next); ++next) {
        cubic = {cubic[0], cubic[1], (*next)[2], (*next)[3]};
      }
      out_ += fmt::format("C{} {} {}", text_of(cubic[1]), text_of(cubic[2]), text_of(cubic[3]));
    }
  }

  void write_mark(Vec crossing) {
    const Vec at = on_page(crossing);
    out_ += fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{}\" fill=\"#ffe3c2\" stroke=\"#d55e00\"/>\n",
                        at.real(), at.imag(), mark_radius);
  }

  void write_arrow(const Arrow& arrow, const std::string& colour) {
    const auto corner = [&](double ahead, double aside) {
      return text_of(arrow.middle + arrow.direction * Vec(ahead, aside));
    };
    out_ += fmt::format("<polygon fill=\"{}\" points=\"{} {} {} {}\"/>\n", colour, corner(0.28, 0), corner(-0.2, 0.19),
                        corner(-0.1, 0), corner(-0.2, -0.19));
  }

  std::string& out_;
  Vec origin_;
};

}  // namespace

std::string svg_grid(std::span<const Figure> figures, std::span<const Picture> pictures, const DrawOptions& options) {
  const std::size_t count = figures.size();
  const auto square = static_cast<std::size_t>(std::ceil(std::sqrt(count)));
  const std::size_t columns = std::min(count, options.columns > 0 ? options.columns : square);
  std::vector<double> widths(columns);
  std::vector<double> heights((count + columns - 1) / columns);
  double caption_height = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Vec size = unit_length * figures[i].size;
    const double caption_width = caption_size * XmlText(pictures[i].caption).width;
    widths[i % columns] = std::max({widths[i % columns], size.real(), caption_width});
    heights[i / columns] = std::max(heights[i / columns], size.imag());
    if (caption_width > 0) caption_height = 1.6 * caption_size;
  }
  std::string body;
  Vec corner = 0;
  Vec page = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (i % columns == 0) corner = {0, page.imag()};
    const Vec cell{widths[i % columns] + 2 * cell_padding, heights[i / columns] + 2 * cell_padding};
    body += "<g>\n";
    FigureWriter(body, corner + (cell - unit_length * std::conj(figures[i].size)) / 2.0).write(figures[i], options);
    if (!pictures[i].caption.empty()) {
      body += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{}\">{}</text>\n",
                          corner.real() + cell.real() / 2, corner.imag() + cell.imag() - cell_padding + caption_height,
                          caption_size, XmlText(pictures[i].caption).escaped);
    }
    body += "</g>\n";
    corner += cell.real();
    page = {std::max(page.real(), corner.real()), corner.imag() + cell.imag() + caption_height};
  }
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
      "font-family=\"sans-serif\" text-anchor=\"middle\">\n"
      "<rect width=\"{0}\" height=\"{1}\" fill=\"#fff\"/>\n{2}</svg>\n",
      std::lround(std::ceil(page.real())), std::lround(std::ceil(page.imag())), body);
}

}  // namespace knotprob::internal
