#include "knotprob/draw/file_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/error.hpp"
#include "knotprob/notations/shared/text.hpp"

namespace knotprob::internal {

void require_svg_name(const std::string& path) {
  constexpr std::array others{"avif", "bmp", "emf", "eps",  "gif", "heic", "ico",  "jpeg", "jpg",  "pdf",
                              "pgf",  "png", "ps",  "svgz", "tex", "tif",  "tiff", "tikz", "webp", "wmf"};
  const std::size_t dot = path.rfind('.');
  if (dot == std::string::npos) return;
  const auto* found =
      std::ranges::find_if(others, [&](std::string_view other) { return is_word(path.substr(dot + 1), other); });
  if (found == others.end()) return;
  throw Error(fmt::format(
      "pictures are written as SVG, not as .{}; give a name that ends in .svg, and convert that file with a program "
      "such as rsvg-convert or Inkscape",
      *found));
}

}  // namespace knotprob::internal
