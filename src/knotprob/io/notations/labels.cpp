#include "knotprob/io/notations/labels.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

/// Says, for example, "label 4 occurs three times and label 6 once".
[[noreturn]] void refuse_labels(const Labels& labels) {
  std::map<Label, std::size_t> counts;
  for (const Label label : labels) ++counts[label];
  std::vector<std::pair<Label, std::size_t>> faults;
  for (const bool too_many : {true, false}) {
    for (const auto& [label, count] : counts) {
      if (too_many ? count > 2 : count < 2) faults.emplace_back(label, count);
    }
  }
  const std::size_t shown = std::min<std::size_t>(faults.size(), 4);
  std::string message;
  for (std::size_t i = 0; i < shown; ++i) {
    const auto [label, count] = faults[i];
    if (i > 0) message += i + 1 == faults.size() ? " and " : ", ";
    message += fmt::format("label {} {}{}", label, i == 0 ? "occurs " : "",
                           count == 1 ? "once" : count_in_words(count) + " times");
  }
  if (shown < faults.size()) message += ", and so on";
  throw Error(message + "; each must occur twice");
}

/// The darts that have one label: their number in the high half, and their sum in the low.
using Ends = std::uint64_t;

/// `ends_of(label)` is a place to keep its `Ends`, which start at 0.
template <class EndsOf>
std::vector<Dart> pair_by_sums(const Labels& labels, EndsOf ends_of) {
  constexpr Ends one_end = Ends{1} << 32;
  std::vector<Dart> mates(labels.size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) ends_of(labels[dart]) += one_end + dart;
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    const Ends ends = ends_of(labels[dart]);
    if (ends / one_end != 2) refuse_labels(labels);
    mates[dart] = static_cast<Dart>(ends % one_end - dart);
  }
  return mates;
}

}  // namespace

void refuse_long_label() { throw LimitError(fmt::format("a label has more than {} digits", max_digits_in_label)); }

std::vector<Dart> pair_labels(const Labels& labels) {
  Label least = labels.empty() ? 0 : labels.front();
  Label greatest = least;
  for (const Label label : labels) {
    least = std::min(least, label);
    greatest = std::max(greatest, label);
  }
  if (greatest - least <= std::ssize(labels)) {
    SmallVector<Ends, 128> table(greatest - least + 1, 0);
    return pair_by_sums(labels, [&](Label label) -> Ends& { return table[label - least]; });
  }
  absl::flat_hash_map<Label, Ends> table(labels.size() / 2);
  return pair_by_sums(labels, [&](Label label) -> Ends& { return table[label]; });
}

}  // namespace knotprob::internal::io
