#include "knotprob/diagram/braids.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {
namespace {

constexpr std::int64_t max_strands = 1'000'000;

/// Those that the word lacks. Throws `Error` if it is no braid on so many strands.
std::vector<std::int64_t> missing_letters(std::span<const std::int64_t> word, std::int64_t strands) {
  if (strands < 1) throw Error(fmt::format("a braid has at least one strand, not {}", strands));
  if (strands > max_strands) throw LimitError(fmt::format("{} strands; the limit is {}", strands, max_strands));
  std::vector<bool> used(strands, false);
  for (const std::int64_t letter : word) {
    if (letter == 0) throw Error("0 is not a letter of a braid; they count from 1");
    if (std::abs(letter) >= strands) {
      throw Error(
          fmt::format("letter {} needs {} strands, but the braid has {}", letter, std::abs(letter) + 1, strands));
    }
    used[std::abs(letter)] = true;
  }
  std::vector<std::int64_t> missing;
  for (std::int64_t letter = 1; letter < strands; ++letter) {
    if (!used[letter]) missing.push_back(letter);
  }
  return missing;
}

}  // namespace

Diagram braid_closure(std::span<const std::int64_t> word, std::int64_t strands) {
  if (const std::vector<std::int64_t> missing = missing_letters(word, strands); !missing.empty()) {
    std::vector<std::int64_t> joined(word.begin(), word.end());
    for (const std::int64_t letter : missing) joined.insert(joined.end(), {letter, -letter});
    return braid_closure(joined, strands);
  }
  if (word.empty()) return {};
  std::vector<Dart> mates(4 * word.size());
  std::vector<Sign> signs;
  // The braid runs upwards. Where each strand enters its lowest crossing, and leaves its highest so far.
  std::vector<Dart> lowest(strands, -1);
  std::vector<Dart> highest(strands, -1);
  const auto extend = [&](std::int64_t strand, Dart entry, Dart exit) {
    if (lowest[strand] < 0) {
      lowest[strand] = entry;
    } else {
      join_darts(mates, highest[strand], entry);
    }
    highest[strand] = exit;
  };
  for (const std::int64_t letter : word) {
    const Dart lower_left = dart_at(static_cast<int>(signs.size()), letter > 0 ? over_slot(Sign::positive) : 0);
    extend(std::abs(letter) - 1, lower_left, next_cw(lower_left));
    extend(std::abs(letter), next_ccw(lower_left), across(lower_left));
    signs.push_back(letter > 0 ? Sign::positive : Sign::negative);
  }
  for (std::int64_t strand = 0; strand < strands; ++strand) join_darts(mates, highest[strand], lowest[strand]);
  return {Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs)};
}

Diagram torus_diagram(int p, int q) {
  constexpr std::int64_t most_crossings = 1'000'000;
  const std::int64_t strands = std::min(std::abs(p), std::abs(q));
  const std::int64_t turns = std::max(std::abs(p), std::abs(q));
  if (strands == 1 || turns == 1) return {};
  if (strands == 0) throw Error(fmt::format("T({},{}) is no knot, and no connected link", p, q));
  if ((strands - 1) * turns > most_crossings) {
    throw LimitError(fmt::format("a torus knot has more crossings than the limit of {}", most_crossings));
  }
  std::vector<std::int64_t> word((strands - 1) * turns);
  for (std::int64_t i = 0; i < std::ssize(word); ++i) word[i] = (1 + i % (strands - 1)) * ((p > 0) == (q > 0) ? 1 : -1);
  return braid_closure(word, strands);
}

}  // namespace knotprob::internal::inline diagram
