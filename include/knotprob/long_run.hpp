#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/run.hpp"

namespace knotprob {

namespace internal::census {
class PartRun;
}  // namespace internal::census

/// The parts of a count, for workers that share no disk: `missing` and `store` run beside `RunOptions::work_directory`,
/// and `compute` anywhere. The count itself then finds them all there. Call one member at a time.
class LongRun {
 public:
  enum class Kind : std::uint8_t { census, link_census, unknots };

  /// The options serve all later calls. Throws `LimitError` as the count does.
  LongRun(Kind kind, int crossings, const RunOptions& options = {});

  /// The numbers of the parts that the directory lacks, or holds damaged. They mean the same in every run of a kind.
  /// If there are any, it checks that they can be saved.
  std::vector<std::size_t> missing();
  /// Tells `RunOptions::on_notice` what these parts will cost, if that is long.
  void announce(std::span<const std::size_t> numbers);
  /// These parts in batches of about equal cost, the longest first.
  [[nodiscard]] std::vector<std::vector<std::size_t>> longest_first(std::span<const std::size_t> numbers) const;
  /// The text of a part. The first call prepares what later ones use too.
  std::string compute(std::size_t number);
  /// Throws `Error` unless the text is a sound part of this run.
  void store(std::string_view text);

 private:
  std::shared_ptr<internal::census::PartRun> run_;
};

}  // namespace knotprob
