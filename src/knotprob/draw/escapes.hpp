#pragma once

#include <string>
#include <string_view>

// A line of printable UTF-8, written so that it stays text.
namespace knotprob::internal {

/// For content and for attributes in double quotes, in HTML too.
std::string escaped_for_xml(std::string_view text);
/// For LaTeX with no packages. Characters past ASCII are left to the engine.
std::string escaped_for_tex(std::string_view text);
std::string escaped_for_matplotlib(std::string_view text);

}  // namespace knotprob::internal
