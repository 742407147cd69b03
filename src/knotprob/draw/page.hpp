#pragma once

#include <span>

#include "knotprob/draw.hpp"
#include "knotprob/draw/caption.hpp"
#include "knotprob/draw/figure.hpp"

namespace knotprob::internal::draw {

/// A grid of figures as every format shows it: in pixels, from the top left corner, with y downwards.
struct Page {
  static constexpr double caption_size = 14;
  static constexpr double label_size = 9;
  static constexpr double mark_radius = 10;
  static constexpr std::string_view label_colour = "#555555";
  static constexpr std::string_view mark_fill = "#ffe3c2";
  static constexpr std::string_view mark_edge = "#d55e00";

  struct Strand {
    std::vector<Spline> pieces;
    /// If so, there is one piece.
    bool closed = false;
    /// The corners of its arrowhead, if it has one.
    std::vector<Vec> arrow;
    std::string colour;
  };

  /// A text is placed by the middle of its baseline.
  struct Cell {
    std::optional<Vec> mark;
    std::vector<Strand> strands;
    double stroke_width = 0;
    std::vector<Vec> labels;
    Caption caption;
    Vec caption_place;
    /// The width, and the height above the baseline, that the caption may take.
    Vec caption_room;
  };

  std::vector<Cell> cells;
  Vec size;
};

/// The figure of each picture. Throws `Error` if they and the options make no grid.
std::vector<Figure> grid_figures(std::span<const Picture> pictures, const DrawOptions& options, const RunOptions& run);

/// The figures in a grid, each with the caption of its picture.
Page page_of(std::span<const Figure> figures, std::span<const Picture> pictures, const DrawOptions& options);

std::string svg_of(const Page& page);
std::string tikz_of(const Page& page);

}  // namespace knotprob::internal::draw
