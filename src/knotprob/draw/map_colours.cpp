#include "knotprob/draw/map_colours.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace knotprob::internal::draw {
namespace {

/// A bin narrower than a pixel could fall between two.
constexpr int most_bins = map_side;
/// This keeps either format under half a megabyte, and far within pdfLaTeX's memory.
constexpr std::size_t most_tiles = 20'000;

struct Hue {
  /// In KnotInfo's convention, so that a knot keeps its colour under any name.
  std::string_view knot;
  std::uint32_t rgb;
};

/// From Okabe and Ito's and Paul Tol's sets for colour-blind readers, without those that look like another's tint.
constexpr std::array<Hue, 7> hues{{{"3_1", 0x0072b2},
                                   {"3_1m", 0xd55e00},
                                   {"4_1", 0x009e73},
                                   {"5_2", 0x882255},
                                   {"5_2m", 0xe6b800},
                                   {"6_1", 0x332288},
                                   {"6_1m", 0x999933}}};
/// The first hues are never lent to another knot.
constexpr std::size_t reserved_hues = 3;

/// An ink is the unknot's, that of mixed subchains, a hue's, or that of all other knots.
constexpr int no_ink = -1;
constexpr int unknot_ink = 0;
constexpr int mixed_ink = 1;
constexpr int first_knot_ink = 2;
constexpr int other_ink = first_knot_ink + hues.size();
constexpr int ink_count = other_ink + 1;

std::vector<std::string> shades_of(int ink) {
  if (ink == unknot_ink) return {"#f3f3f3"};
  if (ink == mixed_ink) return {"#cfcfcf"};
  const std::uint32_t rgb = ink == other_ink ? 0x222222 : hues.at(ink - first_knot_ink).rgb;
  std::vector<std::string> shades;
  for (const double strength : std::array<double, shade_count>{0.5, 0.75, 1}) {
    std::string& colour = shades.emplace_back("#");
    for (const int shift : {16, 8, 0})
      colour += fmt::format("{:02x}", std::lround(255 - strength * (~rgb >> shift & 255)));
  }
  return shades;
}

/// How many subchains have each type, and how many are mixed.
struct MapAreas {
  explicit MapAreas(const KnotMap& map) : of_type(map.types().size()) {
    for (std::size_t first = 0; first < map.size(); ++first) {
      for (std::size_t last = 0; last < map.size(); ++last) {
        if (!map.has(first, last)) continue;
        const KnotMap::Cell cell = map.at(first, last);
        ++(map.is_mixed(cell) ? mixed : of_type[cell.type]);
      }
    }
  }

  std::vector<std::size_t> of_type;
  std::size_t mixed = 0;
};

/// A type that no subchain has gets none.
std::vector<int> inks_of_types(const KnotMap& map, const MapAreas& areas) {
  std::vector<std::size_t> by_area(map.types().size());
  std::iota(by_area.begin(), by_area.end(), 0);
  // Of equal areas the simpler type comes first.
  std::ranges::sort(by_area, [&](std::size_t a, std::size_t b) {
    return std::pair(areas.of_type[b], a) < std::pair(areas.of_type[a], b);
  });

  std::vector<int> inks(map.types().size(), no_ink);
  std::array<bool, hues.size()> taken{};
  std::vector<std::size_t> borrowers;
  for (std::size_t spare = hues.size() - reserved_hues; const std::size_t type : by_area) {
    if (areas.of_type[type] == 0) break;
    if (map.types()[type] == Identification{}) {
      inks[type] = unknot_ink;
      continue;
    }
    const std::string knot = name(map.types()[type]);
    const std::size_t own = std::ranges::find(hues, knot, &Hue::knot) - hues.begin();
    inks[type] = other_ink;
    if (own >= reserved_hues) {
      if (spare == 0) continue;
      --spare;
    }
    if (own == hues.size()) {
      borrowers.push_back(type);
    } else {
      taken[own] = true;
      inks[type] = first_knot_ink + static_cast<int>(own);
    }
  }
  for (std::size_t hue = reserved_hues; const std::size_t type : borrowers) {
    while (taken.at(hue)) ++hue;
    inks[type] = first_knot_ink + static_cast<int>(hue++);
  }
  return inks;
}

/// A map in squares of `width` points a side. Those at the far edges take the remainder too.
class MapBins {
 public:
  MapBins(const KnotMap& map, std::span<const int> inks, int width)
      : points_(static_cast<int>(map.size())), width_(width), side_(points_ / width), bins_(side_ * side_) {
    for (int x = 0; x < side_; ++x) {
      for (int y = 0; y < side_; ++y) bins_[y * side_ + x] = bin_of(map, inks, x, y);
    }
    for (int y = 0; y < side_; ++y) {
      for (int x = 0; x < side_; ++x) show_hidden_knot(x, y);
    }
  }

  /// Each shade also lies under the darker ones of its ink, which leaves no seam between them.
  [[nodiscard]] std::vector<Page::Mosaic::Layer> layers() const {
    std::vector<Page::Mosaic::Layer> result;
    for (int ink = 0; ink < ink_count; ++ink) {
      for (int shade = 0; const std::string& colour : shades_of(ink)) {
        const auto shows = [&](const Bin& bin) { return bin.ink == ink && bin.shades[ink] == shade; };
        if (std::ranges::any_of(bins_, shows)) result.push_back({colour, tiles(ink, shade)});
        ++shade;
      }
    }
    return result;
  }

 private:
  static constexpr std::int8_t absent = -1;

  struct Bin {
    /// The one that is shown.
    int ink = no_ink;
    /// Of the mean share of each ink's subchains here, or `absent`.
    std::array<std::int8_t, ink_count> shades{};
  };

  [[nodiscard]] int edge(int bin) const { return bin == side_ ? points_ : bin * width_; }

  /// It shows its commonest knot if it has any, so that the unknot never hides a slipknot.
  [[nodiscard]] Bin bin_of(const KnotMap& map, std::span<const int> inks, int x, int y) const {
    std::array<int, ink_count> counts{};
    std::array<double, ink_count> closures{};
    for (int first = edge(x); first < edge(x + 1); ++first) {
      for (int last = edge(y); last < edge(y + 1); ++last) {
        if (!map.has(first, last)) continue;
        const KnotMap::Cell cell = map.at(first, last);
        const int ink = map.is_mixed(cell) ? mixed_ink : inks[cell.type];
        ++counts[ink];
        closures[ink] += cell.closures;
      }
    }
    Bin bin;
    const auto claim = [&](int ink) { return std::pair(ink >= first_knot_ink, counts[ink]); };
    for (int ink = 0; ink < ink_count; ++ink) {
      bin.shades[ink] = counts[ink] == 0 ? absent : 0;
      if (counts[ink] == 0) continue;
      if (bin.ink == no_ink || claim(ink) > claim(bin.ink)) bin.ink = ink;
      if (ink < first_knot_ink) continue;
      const double share = closures[ink] / counts[ink] / map.closures();
      for (int shade = 1; shade < shade_count; ++shade) {
        if (share >= shade_bounds[shade]) ++bin.shades[ink];
      }
    }
    return bin;
  }

  [[nodiscard]] bool neighbour_shows(int x, int y, int ink) const {
    for (int j = std::max(y - 1, 0); j < std::min(y + 2, side_); ++j) {
      for (int i = std::max(x - 1, 0); i < std::min(x + 2, side_); ++i) {
        if ((i != x || j != y) && bins_[j * side_ + i].ink == ink) return true;
      }
    }
    return false;
  }

  /// A knot that a neighbour shows too gives way to one that none does: a small patch within a large one.
  void show_hidden_knot(int x, int y) {
    Bin& bin = bins_[y * side_ + x];
    for (int ink = first_knot_ink; ink < ink_count; ++ink) {
      if (bin.shades[ink] != absent && !neighbour_shows(x, y, ink) && neighbour_shows(x, y, bin.ink)) bin.ink = ink;
    }
  }

  /// The runs of each row, joined to those above them that have the same ends.
  [[nodiscard]] std::vector<Page::Mosaic::Tile> tiles(int ink, int least_shade) const {
    std::vector<Page::Mosaic::Tile> result;
    std::vector<std::optional<std::size_t>> latest_at(side_);
    for (int y = 0; y < side_; ++y) {
      const auto covers = [&](const Bin& bin) { return bin.ink == ink && bin.shades[ink] >= least_shade; };
      for (int x = 0; x < side_; ++x) {
        const int start = x;
        while (x < side_ && covers(bins_[y * side_ + x])) ++x;
        if (x == start) continue;
        const Page::Mosaic::Tile run{edge(start), edge(y), edge(x) - edge(start), edge(y + 1) - edge(y)};
        std::optional<std::size_t>& latest = latest_at[start];
        if (latest && result[*latest].width == run.width && result[*latest].y + result[*latest].height == run.y) {
          result[*latest].height += run.height;
        } else {
          latest = result.size();
          result.push_back(run);
        }
      }
    }
    return result;
  }

  int points_;
  int width_;
  int side_;
  std::vector<Bin> bins_;
};

std::vector<MapInk> legend_of(const KnotMap& map, std::span<const int> inks, bool has_mixed, Convention convention) {
  std::vector<MapInk> legend;
  const auto others = std::ranges::count(inks, other_ink);
  for (std::size_t type = 0; type < inks.size(); ++type) {
    if (inks[type] < first_knot_ink || (inks[type] == other_ink && others > 1)) continue;
    legend.push_back({name(map.types()[type], convention), shades_of(inks[type])});
  }
  if (others > 1) legend.push_back({fmt::format("{} others", others), shades_of(other_ink)});
  if (has_mixed) legend.push_back({"mixed", shades_of(mixed_ink)});
  if (std::ranges::count(inks, unknot_ink) > 0) legend.push_back({"unknot", shades_of(unknot_ink)});
  return legend;
}

}  // namespace

MapColours map_colours(const KnotMap& map, Convention convention) {
  const MapAreas areas(map);
  const std::vector<int> inks = inks_of_types(map, areas);
  for (int bin = (static_cast<int>(map.size()) + most_bins - 1) / most_bins;; bin += 1 + bin / 4) {
    std::vector<Page::Mosaic::Layer> layers = MapBins(map, inks, bin).layers();
    std::size_t tiles = 0;
    for (const Page::Mosaic::Layer& layer : layers) tiles += layer.tiles.size();
    if (tiles <= most_tiles) return {legend_of(map, inks, areas.mixed > 0, convention), std::move(layers), bin};
  }
}

}  // namespace knotprob::internal::draw
