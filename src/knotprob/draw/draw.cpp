#include "knotprob/draw.hpp"

#include "knotprob/draw/formats.hpp"

namespace knotprob {
namespace {

Point as_point(internal::draw::Vec point) { return {point.real(), point.imag()}; }

/// It skips the ends of the cubics, so that strands cross inside segments, and never at a point of the list.
Polyline inner_points(const internal::draw::Spline& spline) {
  Polyline line;
  for (const internal::draw::Cubic& cubic : spline) {
    for (const double t : {0.125, 0.375, 0.625, 0.875}) line.push_back(as_point(internal::draw::point_at(cubic, t)));
  }
  return line;
}

Drawing flattened(const internal::draw::Figure& figure) {
  Drawing result;
  result.width = figure.size.real();
  result.height = figure.size.imag();
  for (const internal::draw::Vec crossing : figure.crossings) result.crossings.push_back(as_point(crossing));
  for (const internal::draw::FigureStrand& strand : figure.strands) {
    DrawnComponent& component = result.components.emplace_back();
    component.colour = strand.colour;
    component.whole = inner_points(strand.whole);
    component.whole.push_back(component.whole.front());
    for (const internal::draw::Spline& piece : strand.pieces) {
      Polyline& line = component.pieces.emplace_back(inner_points(piece));
      line.insert(line.begin(), as_point(piece.front().front()));
      line.push_back(as_point(piece.back().back()));
    }
    if (strand.pieces.empty()) component.pieces = {component.whole};
  }
  return result;
}

}  // namespace

Drawing drawing(const Shadow& shadow) { return flattened(internal::draw::figure_of(shadow)); }
Drawing drawing(const Diagram& diagram) { return flattened(internal::draw::figure_of(diagram)); }

std::string to_svg(const Shadow& shadow, const DrawOptions& options) {
  return to_svg(std::array{Picture{shadow}}, options);
}

std::string to_svg(const Diagram& diagram, const DrawOptions& options) {
  return to_svg(std::array{Picture{diagram}}, options);
}

std::string to_svg(std::span<const Picture> pictures, const DrawOptions& options, const RunOptions& run) {
  return internal::draw::svg_of(internal::draw::page_of(pictures, options, run));
}

std::string to_tikz(std::span<const Picture> pictures, const DrawOptions& options, const RunOptions& run) {
  return internal::draw::tikz_of(internal::draw::page_of(pictures, options, run));
}

std::string to_tikz(const std::variant<Shadow, Diagram>& subject, const DrawOptions& options) {
  return to_tikz(std::array{Picture{subject}}, options);
}

}  // namespace knotprob
