#include "knotprob/draw/formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/error.hpp"
#include "knotprob/notations/shared/text.hpp"
#include "knotprob/support/option_names.hpp"

namespace knotprob::internal {

std::string text_of(const Page& page, PictureFormat format) {
  return format == PictureFormat::svg ? svg_of(page) : tikz_of(page);
}

std::optional<PictureFormat> picture_format_of(const std::string& path) {
  constexpr std::array others{"avif", "bmp", "emf", "eps", "gif",  "heic", "ico",  "jpeg", "jpg",
                              "pdf",  "pgf", "png", "ps",  "svgz", "tif",  "tiff", "webp", "wmf"};
  const std::size_t dot = path.rfind('.');
  if (dot == std::string::npos) return std::nullopt;
  const auto is_extension = [&](std::string_view word) { return is_word(path.substr(dot + 1), word); };
  if (is_extension("svg")) return PictureFormat::svg;
  if (is_extension("tex") || is_extension("tikz")) return PictureFormat::tikz;
  const auto* found = std::ranges::find_if(others, is_extension);
  if (found == others.end()) return std::nullopt;
  if (speaks_python())
    throw Error(fmt::format("pictures are saved as .svg, .tex, .tikz, .pdf or .png, not .{}", *found));
  throw Error(
      fmt::format("pictures are written as SVG or TikZ, not as .{}; give a name that ends in .svg or .tex. Python's "
                  "knotprob.draw(...).save writes PDF and PNG, and a program such as rsvg-convert converts the SVG",
                  *found));
}

}  // namespace knotprob::internal
