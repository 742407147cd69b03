#pragma once

#include <string_view>

namespace knotprob::internal::io {

/// Whether the text is numbers and then bare signs, as in `-1 2 -3 1 -2 3 ---`.
bool ends_in_signs(std::string_view text);

}  // namespace knotprob::internal::io
