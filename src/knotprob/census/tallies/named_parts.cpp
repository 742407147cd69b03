#include "knotprob/census/tallies/named_parts.hpp"

#include <algorithm>
#include <cmath>

#include "knotprob/census/parts/checksum.hpp"
#include "knotprob/census/parts/parts.hpp"
#include "knotprob/census/tallies/named_tallies.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

// A part of version 2 is a set of flype classes, and one of version 1 a set of shadows. Stored parts are found again
// only if the cuts stay the same, and tests pin them.

namespace knotprob::internal::census {
namespace {

/// Only these can have been begun in version 1.
constexpr int max_shadow_part_crossings = 13;
constexpr std::int64_t shadows_in_a_part = 1024;

/// A part names hundreds of thousands of knots, so that more of them would mostly repeat one another.
int census_parts(int crossings) { return 1 << std::clamp((crossings - 4) / 2, 0, 5); }

int part_of_class(const shadows::FlypeClass& owner) {
  Checksum sum;
  for (int byte = 0; byte < 16; ++byte) {
    sum.process_byte(static_cast<unsigned char>(absl::Uint128Low64(owner.shadows.front().key >> 8 * byte)));
  }
  return static_cast<int>(sum.checksum() % census_parts(owner.crossings));
}

class NamedPartCounter : public PartCounter {
 public:
  std::vector<PlannedPart> plan(int crossings, int version, absl::FunctionRef<void()> heartbeat) override {
    const double cost = std::pow(7.0, crossings);
    if (version == 2) return class_parts("census", crossings, census_parts(crossings), cost);
    if (crossings > max_shadow_part_crossings) return {};
    return planned_parts(shadow_parts_[crossings] = cut_into_parts(crossings, shadows_in_a_part, heartbeat), "census",
                         cost);
  }

  void prepare(int crossings, const RunOptions& options) override { names_.reach(crossings, options); }

  TallyLines count(const PartLabel& label, Advance advance) override {
    if (label.version == 2) return lines_of(count_classes(label, advance), true);
    return lines_of(count_shadows(shadow_parts_.at(label.crossings)[label.index], advance), false);
  }

 private:
  OrbitTallies count_classes(const PartLabel& label, Advance advance) const {
    if (label.crossings < 3) return trivial_tallies(label.crossings);
    const shadows::FlypeClasses& classes = names_.classes(label.crossings);
    PrimeNames::Tallier tallier(names_, label.crossings);
    for (std::size_t owner = 0; owner < classes.size(); ++owner) {
      if (part_of_class(classes[owner]) != label.index) continue;
      tallier.add(owner, classes[owner].shadows);
      advance(census_parts(label.crossings) / static_cast<double>(classes.size()));
    }
    return tallier.tallies();
  }

  OrbitTallies count_shadows(const Part& part, Advance advance) const {
    // Below three crossings part 0 is the only one.
    if (part.crossings < 3) return trivial_tallies(part.crossings);
    std::map<std::uint32_t, std::vector<shadows::ClassShadow>> by_class;
    for_each_batch(part, [&](std::span<const shadows::TwistFamily> families, double /*size*/) {
      for (const shadows::TwistFamily& family : families) {
        shadows::for_each_knot_shadow(family, [&](const shadows::KnotShadow& shadow) {
          const shadows::ClassShadow& found = *names_.classes(part.crossings).find(shadow_key(shadow.code).key);
          by_class[found.owner].push_back(found);
        });
      }
    });
    PrimeNames::Tallier tallier(names_, part.crossings);
    for (const auto& [owner, shadows] : by_class) {
      tallier.add(owner, shadows);
      advance(1 / static_cast<double>(by_class.size()));
    }
    return tallier.tallies();
  }

  /// Version 2 has a line for each orbit, and version 1 for each type.
  TallyLines lines_of(const OrbitTallies& tallies, bool merged) {
    TallyLines lines;
    for (const auto& [index, counts] : tallies) {
      for (const auto [orbit, count] : counts) {
        const KnotType knot = ids_.type_of(4 * orbit);
        if (merged) {
          lines.push_back({index.order, name(orbit < KnotIds::first_prime ? merged_type(knot) : knot), count});
          continue;
        }
        const std::vector<KnotType> types = names::types_in_row(knot, true);
        for (const KnotType& type : types) lines.push_back({index.order, name(type), count / types.size()});
      }
    }
    return lines;
  }

  std::map<int, std::vector<Part>> shadow_parts_;
  KnotIds ids_;
  PrimeNames names_{ids_};
};

}  // namespace

std::unique_ptr<PartCounter> named_part_counter() { return std::make_unique<NamedPartCounter>(); }

OrbitTallies gather_named_parts(LongRun& run, KnotIds& ids) {
  std::map<int, OrbitAdder> sums;
  run.gather([&](const PartFile& part) {
    OrbitAdder& sum = sums.try_emplace(part.label.crossings, part.label.crossings).first->second;
    for (const TallyLine& line : part.tallies) {
      sum.add(line.order, orbit_of(ids.id_of(parse_knot(line.name))), line.count);
    }
  });
  OrbitTallies tallies;
  for (const auto& [crossings, sum] : sums) tallies.merge(sum.tallies());
  return tallies;
}

}  // namespace knotprob::internal::census
