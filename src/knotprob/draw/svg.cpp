#include <fmt/format.h>

#include "knotprob/draw/formats.hpp"

namespace knotprob::internal {
namespace {

std::string svg_point(Vec point) { return fmt::format("{:.2f},{:.2f}", point.real(), point.imag()); }

void append_svg_strand(const Page::Strand& strand, double width, std::string& out) {
  out += fmt::format(R"(<path fill="none" stroke="{}" stroke-width="{:.3g}" stroke-linecap="round" d=")", strand.colour,
                     width);
  for (const Spline& piece : strand.pieces) {
    out += 'M' + svg_point(piece.front()[0]);
    for (const Cubic& cubic : piece) {
      out += fmt::format("C{} {} {}", svg_point(cubic[1]), svg_point(cubic[2]), svg_point(cubic[3]));
    }
  }
  out += strand.closed ? "Z\"/>\n" : "\"/>\n";
  if (strand.arrow.empty()) return;
  out += fmt::format(R"(<polygon fill="{}" points=")", strand.colour);
  for (const Vec corner : strand.arrow) out += svg_point(corner) + ' ';
  out.pop_back();
  out += "\"/>\n";
}

std::string svg_text(Vec at, double size, std::string_view attributes, std::string_view content) {
  return fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{}\"{}>{}</text>\n", at.real(), at.imag(), size,
                     attributes, content);
}

void append_svg_cell(const Page::Cell& cell, std::string& out) {
  out += "<g>\n";
  if (const auto& mark = cell.mark) {
    out += fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{}\" fill=\"{}\" stroke=\"{}\"/>\n", mark->real(),
                       mark->imag(), Page::mark_radius, Page::mark_fill, Page::mark_edge);
  }
  for (const Page::Strand& strand : cell.strands) append_svg_strand(strand, cell.stroke_width, out);
  for (int number = 0; const Vec at : cell.labels) {
    out += svg_text(at, Page::label_size, fmt::format(R"( fill="{}")", Page::label_colour), std::to_string(++number));
  }
  if (cell.caption.width() > 0) {
    // What is typeset keeps its spelling for a screen reader, and for Python's PDF.
    const std::string spelling =
        cell.caption.has_names() ? fmt::format(R"( xml:space="preserve" aria-label="{}")", cell.caption.xml()) : "";
    out += svg_text(cell.caption_place, Page::caption_size, spelling, cell.caption.svg(Page::caption_size));
  }
  out += "</g>\n";
}

}  // namespace

std::string svg_of(const Page& page) {
  std::string out = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
      "font-family=\"sans-serif\" text-anchor=\"middle\">\n"
      "<rect width=\"{0}\" height=\"{1}\" fill=\"#fff\"/>\n",
      std::lround(page.size.real()), std::lround(page.size.imag()));
  for (const Page::Cell& cell : page.cells) append_svg_cell(cell, out);
  return out + "</svg>\n";
}

}  // namespace knotprob::internal
