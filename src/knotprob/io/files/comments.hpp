#pragma once

#include <string_view>

namespace knotprob::internal::io {

/// Where a line's comment starts, or `npos`. It starts with `%`, `(*` or `#`, but `#` also joins the summands of a
/// name. There it starts a comment only after a blank, and before something that is not meant as a summand.
std::size_t comment_start(std::string_view line);

}  // namespace knotprob::internal::io
