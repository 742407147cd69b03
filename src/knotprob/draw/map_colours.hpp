#pragma once

#include <array>

#include "knotprob/draw/page.hpp"

// The colours of a map's subchains.
namespace knotprob::internal::draw {

/// In pixels.
constexpr int map_side = 360;

/// The shares between which a knot has each of its shades.
constexpr std::array shade_bounds{0.5, 0.7, 0.9, 1.0};
constexpr int shade_count = shade_bounds.size() - 1;

/// An entry of the legend.
struct MapInk {
  std::string label;
  /// From the lightest. The unknot and mixed subchains have one.
  std::vector<std::string> shades;
};

struct MapColours {
  /// Those that the map has: the knots in the map's order, one for all other knots, mixed, and the unknot.
  std::vector<MapInk> inks;
  /// In units of one point, with the first point along x and the last along y.
  std::vector<Page::Mosaic::Layer> layers;
  /// The points along a side of a bin.
  int bin = 1;
};

MapColours map_colours(const KnotMap& map, Convention convention);

}  // namespace knotprob::internal::draw
