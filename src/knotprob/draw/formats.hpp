#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "knotprob/draw/page.hpp"

namespace knotprob::internal::draw {

enum class PictureFormat : std::uint8_t { svg, tikz };

std::string svg_of(const Page& page);
std::string tikz_of(const Page& page);
std::string text_of(const Page& page, PictureFormat format);

/// In lower case and without its dot, or empty.
std::string extension_of(const std::string& path);

/// The format that a file's extension promises, or nothing for a pipe or a device without one. Throws `Error`, with a
/// hint, for any other name: a picture must not replace a file of another kind.
std::optional<PictureFormat> picture_format_of(const std::string& path);

}  // namespace knotprob::internal::draw
