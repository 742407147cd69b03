#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "knotprob/draw/page.hpp"

namespace knotprob::internal {

enum class PictureFormat : std::uint8_t { svg, tikz };

std::string svg_of(const Page& page);
std::string tikz_of(const Page& page);
std::string text_of(const Page& page, PictureFormat format);

/// The format that a file's extension promises, if any. Throws `Error`, with a hint, if it promises another kind of
/// picture.
std::optional<PictureFormat> picture_format_of(const std::string& path);

}  // namespace knotprob::internal
