#include "cli/common/suggestion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

namespace knotprob::cli {
namespace {

/// Without leading dashes, and in lower case.
std::string bare(std::string_view word) {
  std::string letters(word.substr(std::min(word.size(), word.find_first_not_of('-'))));
  for (char& c : letters) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return letters;
}

/// How many letters must be added, dropped, changed, or swapped with a neighbour.
std::size_t slips_between(std::string_view a, std::string_view b) {
  std::vector slips(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& least = slips[i][j] = std::max(i, j);
      if (i == 0 || j == 0) continue;
      least =
          std::min({slips[i - 1][j] + 1, slips[i][j - 1] + 1, slips[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        least = std::min(least, slips[i - 2][j - 2] + 1);
      }
    }
  }
  return slips[a.size()][b.size()];
}

}  // namespace

std::string suggestion(std::string_view typed, const std::vector<std::string>& words) {
  constexpr std::size_t longest_word = 40;
  const std::string letters = bare(typed);
  if (letters.empty() || letters.size() > longest_word) return "";
  std::size_t fewest = std::max<std::size_t>(1, letters.size() / 3);
  std::vector<std::string_view> nearest;
  for (const std::string& word : words) {
    const std::string known = bare(word);
    std::size_t slips = slips_between(letters, known);
    // A word that was cut short, or carried on, counts as one slip.
    if (known.starts_with(letters) || (known.size() > 3 && letters.starts_with(known))) {
      slips = std::min<std::size_t>(slips, 1);
    }
    if (slips < fewest) nearest.clear();
    fewest = std::min(fewest, slips);
    if (slips == fewest) nearest.emplace_back(word);
  }
  return nearest.empty() ? "" : fmt::format("; did you mean '{}'?", fmt::join(nearest, "' or '"));
}

}  // namespace knotprob::cli
