#include "knotprob/census/tallies/unknot_parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "knotprob/census/parts/parts.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"
#include "knotprob/support/parallel.hpp"

// A part of version 2 is a stripe of the flype classes, and one of version 1 a set of shadows. Stored parts are found
// again only if the cuts stay the same, and tests pin them.

namespace knotprob::internal::census {
namespace {

std::string knottedness_name(Knottedness type) { return type.knotted ? "knotted" : "unknot"; }

Knottedness parse_knottedness(const std::string& word) {
  if (word != "knotted" && word != "unknot") throw Error(fmt::format("a part has a tally of '{}'", word));
  return {word == "knotted"};
}

/// The last size that can have been begun in version 1.
constexpr int max_unknot_shadow_part_crossings = 18;

/// How many stripes a size is cut into. Primes keep them from falling in step with the lists of tangles.
int unknot_parts(int crossings) {
  constexpr std::array from_twelve{2, 3, 13, 47, 127, 127, 251, 509, 2039, 8191};
  static_assert(from_twelve.size() == invariants::max_transform_crossings - 11);
  return crossings < 12 ? 1 : from_twelve[crossings - 12];
}

/// About how many cases the classes of a size have, which is the unit of cost. From 15 to 21 crossings it is within a
/// fifth.
double unknot_cost(int crossings) { return 4e11 * std::pow(8.8, crossings - 18); }

TallyLines knottedness_lines(const Tallies<Knottedness>& tallies) {
  TallyLines lines;
  for (const auto& [index, tally] : tallies) {
    for (const auto& [type, count] : tally) {
      if (count >> 64 != 0) throw LimitError("integer overflow: a part's tally is too large to hold exactly");
      if (count != 0) lines.push_back({index.order, knottedness_name(type), static_cast<std::uint64_t>(count)});
    }
  }
  return lines;
}

class UnknotCounter : public PartCounter {
 public:
  std::vector<PlannedPart> plan(int crossings, int version, absl::FunctionRef<void()> heartbeat) override {
    if (version == 2) return class_parts("unknots", crossings, unknot_parts(crossings), unknot_cost(crossings));
    if (crossings > max_unknot_shadow_part_crossings) return {};
    shadow_parts_[crossings] = cut_into_parts(crossings, std::int64_t{1} << std::max(14, crossings - 2), heartbeat);
    // A class has several shadows, and they have more cases than it has.
    return planned_parts(shadow_parts_[crossings], "unknots", unknot_cost(crossings) * std::pow(1.18, crossings));
  }

  void prepare(int crossings, const RunOptions& options) override {
    ProgressMeter progress(options, "finding polyhedra and tangles", 0);
    classes_.reach(crossings, [&] { progress.advance(1); });
  }

  TallyLines count(const PartLabel& label, Advance advance) override {
    UnknotTallier tallier;
    if (label.version == 1) {
      count_shadows(shadow_parts_.at(label.crossings)[label.index], tallier, advance);
    } else if (label.crossings < shadows::KnotClasses::min_crossings) {
      for (const shadows::KnotShadow& shadow :
           shadows::prime_knot_shadows(shadows::PrimeShadows(label.crossings), label.crossings)) {
        tallier.add_shadow(shadow);
      }
    } else {
      count_classes(label.crossings, {label.index, unknot_parts(label.crossings)}, tallier, advance);
    }
    return knottedness_lines(tallier.tallies());
  }

  // It times the transform on a thin stripe. Making the classes adds a few percent.
  std::optional<double> long_seconds(double cost, int crossings, const RunOptions& options) override {
    constexpr double least_long_cost = 2e10;
    constexpr double sampled_cases = 2e8;
    if (cost < least_long_cost) return {};
    prepare(crossings, options);
    std::vector<TwistShadow> sample;
    const auto step = static_cast<std::int64_t>(unknot_cost(crossings) / sampled_cases) | 1;
    classes_.for_each_class(crossings, {0, step},
                            [&](const TwistShadow& shadow, std::int64_t) { sample.push_back(shadow); });
    UnknotTallier tallier;
    double cases = 0;
    const auto start = std::chrono::steady_clock::now();
    for (const TwistShadow& shadow : sample) {
      tallier.add_class(shadow, 1);
      cases += invariants::case_count(shadow);
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    return spent.count() / cases * cost;
  }

 private:
  static void count_shadows(const Part& part, UnknotTallier& tallier, Advance advance) {
    for_each_batch(part, [&](std::span<const shadows::TwistFamily> families, double size) {
      for (const shadows::TwistFamily& family : families) {
        shadows::for_each_knot_shadow(family, [&](const shadows::KnotShadow& shadow) { tallier.add_shadow(shadow); });
      }
      advance(size / static_cast<double>(part.size));
    });
  }

  void count_classes(int crossings, shadows::Stripe stripe, UnknotTallier& tallier, Advance advance) const {
    constexpr invariants::CaseNumber cases_between_reports = 1 << 23;
    const double expected = unknot_cost(crossings) / static_cast<double>(stripe.count);
    invariants::CaseNumber cases = 0;
    classes_.for_each_class(crossings, stripe, [&](const TwistShadow& shadow, std::int64_t weight) {
      tallier.add_class(shadow, weight);
      cases += invariants::case_count(shadow);
      if (cases >= cases_between_reports) advance(std::exchange(cases, 0) / expected);
    });
    classes_.for_each_rotating_shadow(crossings, stripe, [&](const shadows::KnotShadow& shadow) {
      tallier.add_rotations(shadow);
      advance(0);
    });
  }

  std::map<int, std::vector<Part>> shadow_parts_;
  shadows::KnotClasses classes_;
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

}  // namespace knotprob::internal::census
