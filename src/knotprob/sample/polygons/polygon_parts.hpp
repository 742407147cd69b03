#pragma once

#include <cstdint>
#include <map>

#include "knotprob/census/part_file.hpp"
#include "knotprob/polygon_estimate.hpp"
#include "knotprob/sample/summand_counts.hpp"

namespace knotprob::internal::sample {

/// How many samples had each outcome.
using Outcomes = std::map<Outcome, std::uint64_t>;

/// The lines of a part, and back. Reading throws `Error` unless they hold so many samples.
census::CountLines outcome_lines(const Outcomes& outcomes);
Outcomes read_outcomes(const census::CountLines& lines, std::uint64_t samples);

/// Roughly what naming one polygon costs, as so many edges of a free one.
double polygon_work(int edges, const PolygonModel& model);
/// How many take some milliseconds to name: at least one.
std::uint64_t polygons_in_a_batch(int edges, const PolygonModel& model);

/// How a request's list of one size is cut into parts. More samples change no part but the last. See docs/formats.md.
class PolygonParts {
 public:
  /// The request must outlive this.
  PolygonParts(int edges, const PolygonRequest& request);

  [[nodiscard]] bool has(std::int64_t index) const;
  /// The first sample of a part, which is the end of the one before.
  [[nodiscard]] std::uint64_t start(std::int64_t index) const;
  [[nodiscard]] census::PartLabel label(int index) const;
  /// Throws `Error` unless it is a sound part with this index.
  [[nodiscard]] Outcomes contents(int index, const census::PartFile& part) const;

 private:
  int edges_;
  const PolygonRequest& request_;
  std::uint64_t full_size_;
};

}  // namespace knotprob::internal::sample
