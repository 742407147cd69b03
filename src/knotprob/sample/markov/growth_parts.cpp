#include "knotprob/sample/markov/growth_parts.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "knotprob/sample/rooted.hpp"

namespace knotprob::internal::sample {
namespace {

// A logarithm is stored in fixed point, above this offset.
constexpr int fraction_bits = 32;
constexpr double log_offset = 1 << 16;

std::uint64_t fingerprint_of(const std::optional<KnotType>& knot, int exact, std::uint64_t seed) {
  return census::checksum_of(fmt::format("growth 1 {} {} {}", knot ? name(*knot) : "all", exact, seed));
}

}  // namespace

GrowthParts::GrowthParts(std::optional<KnotType> knot, int exact, int last, std::uint64_t seed)
    : knot_(std::move(knot)),
      sizes_{knot_ ? knot_->crossings() : 0, exact, last},
      fingerprint_(fingerprint_of(knot_, exact, seed)) {}

std::set<int> GrowthParts::indices_among(const std::set<std::string>& names) const {
  const std::string prefix = label(0).file_prefix();
  std::set<int> indices;
  for (auto each = names.lower_bound(prefix); each != names.end() && each->starts_with(prefix); ++each) {
    int index = -1;
    std::from_chars(each->data() + prefix.size(), each->data() + each->size(), index);
    if (index >= 0 && label(index).file_name() == *each) indices.insert(index);
  }
  return indices;
}

const Grower& GrowthParts::grower() {
  if (!grower_) return grower_.emplace(knot_, sizes_.exact, sizes_.last);
  return *grower_;
}

census::PartFile GrowthParts::compute(int index) {
  const GrowthRecord record = grower().grow(index, random_for(sizes_.last, fingerprint_, index));
  census::PartFile part{label(index), {{1, "length", static_cast<std::uint64_t>(grower().length(index))}}};
  for (std::size_t series = 0; series < record.logs.size(); ++series) {
    for (int size = 1; size < std::ssize(record.logs[series]); ++size) {
      const double logarithm = record.logs[series][size];
      if (!std::isfinite(logarithm)) continue;
      const auto count = static_cast<std::uint64_t>(std::llround(std::ldexp(logarithm + log_offset, fraction_bits)));
      part.lines.push_back({size, GrowthRecord::words[series], count});
    }
  }
  return part;
}

GrowthParts::Contents GrowthParts::contents(const census::PartFile& part) const {
  constexpr std::uint64_t longest = 1 << 30;
  Contents found;
  for (const census::CountLine& line : part.lines) {
    if (line.name == "length" && line.count <= longest) {
      found.length = static_cast<int>(line.count);
      continue;
    }
    const auto series = std::ranges::find(GrowthRecord::words, line.name) - GrowthRecord::words.begin();
    if (series == std::ssize(GrowthRecord::words) || line.order > std::max(sizes_.last, sizes_.join())) {
      throw Error("it has a line that no growth has");
    }
    found.record.add(static_cast<GrowthRecord::Series>(series), line.order,
                     std::ldexp(static_cast<double>(line.count), -fraction_bits) - log_offset);
  }
  if (found.length == 0) throw Error("it has no length");
  return found;
}

}  // namespace knotprob::internal::sample
