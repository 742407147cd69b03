#pragma once

#include <span>
#include <string>

#include "knotprob/draw.hpp"
#include "knotprob/draw/figure.hpp"

namespace knotprob::internal {

/// The figure of each picture. Throws `Error` if they and the options make no grid.
std::vector<Figure> grid_figures(std::span<const Picture> pictures, const DrawOptions& options, const RunOptions& run);

/// The figures in a grid, each with the caption of its picture.
std::string svg_grid(std::span<const Figure> figures, std::span<const Picture> pictures, const DrawOptions& options);

}  // namespace knotprob::internal
