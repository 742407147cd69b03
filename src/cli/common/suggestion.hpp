#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace knotprob::cli {

/// Such as `; did you mean 'census'?`, with the words that are nearest to `typed`. Empty if none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string>& words);

}  // namespace knotprob::cli
