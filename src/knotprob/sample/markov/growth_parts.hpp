#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "knotprob/census/part_file.hpp"
#include "knotprob/sample/markov/growth.hpp"

namespace knotprob::internal::sample {

/// The growths of one ensemble and one seed, as parts. See docs/formats.md.
class GrowthParts {
 public:
  GrowthParts(std::optional<KnotType> knot, int exact, int last, std::uint64_t seed);

  [[nodiscard]] const std::optional<KnotType>& knot() const { return knot_; }
  [[nodiscard]] GrowthSizes sizes() const { return sizes_; }
  [[nodiscard]] census::PartLabel label(int index) const { return {"estimate", sizes_.last, index, fingerprint_}; }
  /// The indices of those among these names of files.
  [[nodiscard]] std::set<int> indices_among(const std::set<std::string>& names) const;

  /// The first call tunes it. After that, threads may call any member at the same time.
  const Grower& grower();
  [[nodiscard]] census::PartFile compute(int index);

  /// A growth, and its length.
  struct Contents {
    GrowthRecord record;
    int length = 0;
  };
  /// Throws `Error` if the lines are not those of a growth.
  [[nodiscard]] Contents contents(const census::PartFile& part) const;

 private:
  std::optional<KnotType> knot_;
  GrowthSizes sizes_;
  std::uint64_t fingerprint_;
  std::optional<Grower> grower_;
};

}  // namespace knotprob::internal::sample
