#include "knotprob/tallies/unknot_parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/runs/parts.hpp"

namespace knotprob::internal {
namespace {

std::string knottedness_name(Knottedness type) { return type.knotted ? "knotted" : "unknot"; }

Knottedness parse_knottedness(const std::string& word) {
  if (word != "knotted" && word != "unknot") throw Error(fmt::format("a part has a tally of '{}'", word));
  return {word == "knotted"};
}

class UnknotCounter : public PartCounter {
 public:
  std::vector<PlannedPart> plan(int max_crossings, absl::FunctionRef<void()> heartbeat) override {
    // A change of these sizes makes stored parts useless.
    parts_ = cut_into_parts(
        max_crossings, [](int crossings) { return std::int64_t{1} << std::max(14, crossings - 2); }, heartbeat);
    std::vector<PlannedPart> planned;
    planned.reserve(parts_.size());
    for (const Part& part : parts_) {
      planned.push_back({part.label("unknots"), std::ldexp(static_cast<double>(part.size), part.crossings)});
    }
    return planned;
  }

  TallyLines count(const PartLabel& label, Advance advance) override {
    const Part& part = find_part(parts_, label);
    Tallies<Knottedness> tallies;
    for_each_batch(part, [&](std::span<const TwistFamily> families, double size) {
      if (!families.empty()) add_unknot_tallies(tallies, families);
      advance(size / static_cast<double>(part.size));
    });
    TallyLines lines;
    for (const auto& [index, tally] : tallies) {
      for (const auto& [type, count] : tally) {
        // A whole tally at 18 crossings is far below 2^64.
        if (count != 0) lines.push_back({index.order, knottedness_name(type), static_cast<std::uint64_t>(count)});
      }
    }
    return lines;
  }

 private:
  std::vector<Part> parts_;
};

}  // namespace

std::unique_ptr<PartCounter> unknot_part_counter() { return std::make_unique<UnknotCounter>(); }

Tallies<Knottedness> gather_unknot_parts(LongRun& run) {
  Tallies<Knottedness> tallies;
  run.gather([&](const PartFile& part) {
    for (const TallyLine& line : part.tallies) {
      add_term(tallies[{part.label.crossings, line.order}], parse_knottedness(line.name), line.count);
    }
  });
  return tallies;
}

}  // namespace knotprob::internal
