#pragma once

#include <functional>

#include "cli/common/options.hpp"
#include "cli/common/output.hpp"
#include "knotprob/census/diagram_batches.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::cli {

/// How many items there are with this many crossings.
using CountFunction = std::function<Count(int)>;

/// One line for each size.
void write_counts(Output& output, CrossingRange crossings, const CountFunction& count);

/// Throws `UsageError` if the notation holds only shadows.
void require_signs(Notation notation);

/// Writes batches of shadows or diagrams as one stream. They are turned into text on all threads.
class Listing {
 public:
  Listing(Output& output, Notation notation)
      : items_(notation, [&output](std::string_view text) { output.write(text); }), notation_(notation) {}

  /// `total` is the number of items, for the progress bar, or 0 if it is not known.
  void write(internal::Generator<internal::shadows::ShadowBatch> batches, int threads, std::uint64_t total = 0);
  void write(internal::Generator<internal::census::DiagramBatch> batches, int threads, std::uint64_t total = 0);
  /// Call it once, after the last batch.
  void finish() { items_.finish(); }

 private:
  template <typename Batch, typename Append>
  void write_all(internal::Generator<Batch> batches, int threads, std::uint64_t total, Append append);

  CodeWriter items_;
  Notation notation_;
};

}  // namespace knotprob::cli
