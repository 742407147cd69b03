#include "cli/common/listing.hpp"

#include <fmt/format.h>

#include "cli/common/progress_bar.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::cli {

void write_counts(Output& output, CrossingRange crossings, const CountFunction& count) {
  for (int n = crossings.first; n <= crossings.last; ++n) {
    output.write(fmt::format("{}\n", count(n)));
    output.flush();
  }
}

void require_signs(Notation notation) {
  if (!holds_signs(notation))
    throw UsageError("that --to form holds only shadows, and would lose the signs; pd holds them");
}

template <typename Batch, typename Append>
void Listing::write_all(internal::Generator<Batch> batches, int threads, std::uint64_t total, Append append) {
  constexpr std::size_t usual_batch_bytes = 1 << 20;
  const RunOptions options = with_progress_bar(threads);
  internal::ProgressMeter meter(options, total > 0 ? "sampling" : "listing", static_cast<double>(total));
  meter.advance(0);
  internal::run_each(std::move(batches), options, [&](const Batch& batch) -> internal::Delivery {
    std::string text;
    text.reserve(usual_batch_bytes);
    std::uint64_t items = 0;
    batch([&](const auto& item) {
      append(text, item, notation_);
      ++items;
    });
    meter.advance(static_cast<double>(items));
    return [this, text = std::move(text)] { items_.write(text); };
  });
}

void Listing::write(internal::Generator<internal::shadows::ShadowBatch> batches, int threads, std::uint64_t total) {
  write_all(std::move(batches), threads, total, internal::io::append_shadow);
}

void Listing::write(internal::Generator<internal::census::DiagramBatch> batches, int threads, std::uint64_t total) {
  write_all(std::move(batches), threads, total,
            [](std::string& out, const Diagram& diagram, Notation notation) { append_code(out, diagram, notation); });
}

}  // namespace knotprob::cli
