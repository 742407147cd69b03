// A map's page: its axes, legend and title around its colours.

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/draw/map_colours.hpp"

namespace knotprob::internal::draw {
namespace {

constexpr double map_margin = 8;
constexpr double map_font = 12;
constexpr double map_small_font = 10.5;
constexpr double tick_length = 5;

double position_width(const Curve& curve, std::size_t index) {
  return map_small_font * Caption(curve.position(index), false).width();
}

/// Those of the points whose labels do not run into the one before.
std::vector<std::size_t> spaced_ticks(const Curve& curve, std::span<const std::size_t> points) {
  const double step = map_side / static_cast<double>(curve.points().size());
  std::vector<std::size_t> ticks;
  for (const std::size_t i : points) {
    if (ticks.empty() || step * static_cast<double>(i - ticks.back()) >=
                             (position_width(curve, i) + position_width(curve, ticks.back())) / 2 + map_small_font)
      ticks.push_back(i);
  }
  return ticks;
}

/// The points with round ids, or evenly spaced ones if those would leave half the axis bare.
std::vector<std::size_t> map_ticks(const Curve& curve) {
  constexpr std::size_t most_ticks = 9;
  const std::size_t size = curve.points().size();
  for (std::int64_t power = 1; power <= 1'000'000'000; power *= 10) {
    for (const std::int64_t unit : {power, 2 * power, 5 * power}) {
      std::vector<std::size_t> round;
      for (std::size_t i = 0; i < size; ++i) {
        if (curve.id(i) % unit == 0 && (curve.residues().empty() || curve.residues()[i].insertion == 0))
          round.push_back(i);
      }
      if (round.empty() || round.size() > most_ticks) continue;
      round = spaced_ticks(curve, round);
      if (2 * (round.back() - round.front() + 1) > size) return round;
    }
  }
  std::vector<std::size_t> even;
  for (std::size_t i = 0; i <= 4; ++i) even.push_back(i * (size - 1) / 4);
  return spaced_ticks(curve, even);
}

class MapLayout {
 public:
  MapLayout(const KnotMap& map, const MapPictureOptions& options) : curve_(map.curve()) {
    const Caption title(options.title, true);
    const std::vector<std::size_t> ticks = map_ticks(curve_);
    double widest = 0;
    for (const std::size_t tick : ticks) widest = std::max(widest, position_width(curve_, tick));
    corner_ = {map_margin + 1.5 * map_font + widest + 2 * tick_length,
               map_margin + (title.width() > 0 ? 2 * Page::caption_size : 0)};
    step_ = map_side / static_cast<double>(map.size());

    MapColours colours = map_colours(map, options.convention);
    page_.mosaic = {corner_, step_, std::move(colours.layers)};
    add_axes(ticks);
    add_gaps();
    add_legend(colours, map.closures() > 1);
    if (title.width() > 0) add_title(title);
    page_.size = {std::ceil(right_ + map_margin), std::ceil(corner_.imag() + map_side + 40 + map_margin)};
  }

  [[nodiscard]] const Page& page() const { return page_; }

 private:
  using Anchor = Page::Text::Anchor;
  static constexpr std::string_view black = "#000000";

  // Places are measured from the top left corner of the map.
  void add_shape(std::vector<Vec> corners, std::string_view colour) {
    for (Vec& corner : corners) corner += corner_;
    page_.shapes.push_back({std::move(corners), std::string(colour)});
  }

  void add_box(Vec at, Vec size, std::string_view colour) {
    add_shape({at, at + size.real(), at + size, at + Vec(0, size.imag())}, colour);
  }

  void add_text(std::string_view text, Vec at, double size, Anchor anchor) {
    const Caption caption(text, true);
    const double reach = anchor == Anchor::start ? 1 : anchor == Anchor::middle ? 0.5 : 0;
    right_ = std::max(right_, (corner_ + at).real() + reach * size * caption.width());
    page_.texts.push_back({caption, corner_ + at, size, anchor});
  }

  void add_axes(std::span<const std::size_t> ticks) {
    constexpr double line = 0.8;
    add_box({-line, 0}, {line, map_side + line}, black);
    add_box({-line, map_side}, {map_side + line, line}, black);
    if (curve_.is_closed()) {
      add_box({-line, -line}, {map_side + 2 * line, line}, black);
      add_box({map_side, -line}, {line, map_side + 2 * line}, black);
    }
    for (const std::size_t tick : ticks) {
      const double at = step_ * (static_cast<double>(tick) + 0.5);
      add_box({at - line / 2, map_side}, {line, tick_length}, black);
      add_box({-tick_length, at - line / 2}, {tick_length, line}, black);
      add_text(curve_.position(tick), {at, map_side + 19}, map_small_font, Anchor::middle);
      add_text(curve_.position(tick), {-tick_length - 4, at + 0.35 * map_small_font}, map_small_font, Anchor::end);
    }
    const std::string noun = curve_.residues().empty() ? "point" : "residue";
    add_text("first " + noun, {map_side / 2.0, map_side + 37}, map_font, Anchor::middle);
    add_text("last " + noun, {map_margin + map_font - corner_.real(), map_side / 2.0}, map_font, Anchor::upright);
  }

  void add_gap_mark(Vec tip, Vec direction) {
    add_shape({tip, tip - direction * Vec(7, 3.5), tip - direction * Vec(7, -3.5)}, black);
  }

  void add_gaps() {
    double previous = -map_side;
    for (std::size_t i = 0; i < curve_.residues().size(); ++i) {
      const double at = step_ * static_cast<double>(i);
      // The mark before covers a gap that is this near.
      if (curve_.residues()[i].missing_before == 0 || at - previous < 2) continue;
      add_gap_mark({at, map_side}, {0, -1});
      add_gap_mark({0, at}, {1, 0});
      previous = at;
    }
  }

  /// A row for each ink, whose shades stand under the key for the share. An open chain leaves room for it in the
  /// square.
  void add_legend(const MapColours& colours, bool has_shares) {
    constexpr double row = 16;
    constexpr double height = 11;
    constexpr double swatch = 22;
    const auto is_shaded = [&](const MapInk& ink) { return has_shares && ink.shades.size() > 1; };
    const bool has_key = std::ranges::any_of(colours.inks, is_shaded);
    const double width = has_key ? shade_count * swatch : swatch;
    Vec at{curve_.is_closed() ? map_side + 26 : 0.7 * map_side, 0};
    const auto finish_row = [&](std::string_view label) {
      add_text(label, at + Vec(width + 7, height - 1.5), map_font, Anchor::start);
      at += Vec(0, row);
    };
    const auto add_ink = [&](const MapInk& ink) {
      // Each box runs on under the next, which leaves no seam.
      for (std::size_t i = is_shaded(ink) ? 0 : ink.shades.size() - 1; i < ink.shades.size(); ++i) {
        const double offset = is_shaded(ink) ? swatch * static_cast<double>(i) : 0;
        add_box(at + offset, {width - offset, height}, ink.shades[i]);
      }
      finish_row(ink.label);
    };
    if (has_key) {
      add_text("share of closures", at + Vec(width / 2, 9), map_small_font, Anchor::middle);
      for (int i = 0; i <= shade_count; ++i)
        add_text(fmt::format("{}", shade_bounds.at(i)), at + Vec(i * swatch, 23), map_small_font, Anchor::middle);
      at += Vec(0, 28);
    }
    for (const MapInk& ink : colours.inks) add_ink(ink);
    if (curve_.gaps() > 0) {
      add_gap_mark(at + Vec(width - 4, 2), {0, -1});
      finish_row("missing residues");
    }
    if (colours.bin > 1)
      add_text(fmt::format("in bins of {0} by {0}", colours.bin), at + Vec(0, height), map_small_font, Anchor::start);
    right_ = std::max(right_, corner_.real() + map_side + 1);
  }

  /// A long title shrinks while it can be read, and then widens the page.
  void add_title(const Caption& title) {
    const double size =
        std::clamp(std::floor((right_ - corner_.real()) / title.width()), Page::label_size, Page::caption_size);
    page_.texts.push_back({title, corner_ - Vec(0, Page::caption_size), size, Anchor::start});
    right_ = std::max(right_, corner_.real() + size * title.width());
  }

  const Curve& curve_;
  Page page_;
  Vec corner_;
  /// The side of a subchain's cell.
  double step_ = 0;
  /// The furthest that anything reaches on the page.
  double right_ = 0;
};

}  // namespace
}  // namespace knotprob::internal::draw

namespace knotprob {

std::string map_picture(const KnotMap& map, PictureFormat format, const MapPictureOptions& options) {
  const internal::draw::MapLayout layout(map, options);
  return format == PictureFormat::svg ? svg_of(layout.page()) : tikz_of(layout.page());
}

}  // namespace knotprob
