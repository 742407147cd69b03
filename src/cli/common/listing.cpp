#include "cli/common/listing.hpp"

#include <fmt/format.h>

#include "cli/common/progress_bar.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::cli {

void write_counts(Output& output, CrossingRange crossings, const std::function<Count(int)>& count) {
  for (int n = crossings.first; n <= crossings.last; ++n) {
    output.write(fmt::format("{}\n", count(n)));
    output.flush();
  }
}

void require_signs(Notation notation) {
  if (!holds_signs(notation))
    throw UsageError("that --to form holds only shadows, and would lose the signs; pd holds them");
}

void write_listings(Output& output, CrossingRange crossings, const std::function<Listing(int)>& list, Notation notation,
                    int threads) {
  CodeWriter writer(notation, [&](std::string_view text) { output.write(text); });
  for (int n = crossings.first; n <= crossings.last; ++n) {
    list(n).write(
        notation, [&](std::string_view codes) { writer.write(codes); }, with_progress_bar(threads));
  }
  writer.finish();
}

}  // namespace knotprob::cli
