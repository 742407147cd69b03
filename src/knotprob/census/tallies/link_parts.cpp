#include "knotprob/census/tallies/link_parts.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/census/parts/checksum.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/shadows/prime_shadows.hpp"

// docs/long-runs.md defines the parts. Stored ones are found again only if the cut stays the same, and tests pin it.

namespace knotprob::internal::census {
namespace {

int link_parts(int crossings) { return 1 << std::clamp(crossings - 6, 0, 5); }

int part_of_link_shadow(const Shadow& canonical) {
  Checksum sum;
  for (const Dart mate : canonical.mates()) sum.process_byte(static_cast<unsigned char>(mate));
  return static_cast<int>(sum.checksum() % link_parts(canonical.crossings()));
}

/// Such as `0_1:4:2+3_1:12:1`.
std::string orbits_text(const PieceOrbits& orbits) {
  std::string text;
  for (const auto& [piece, edges, pieces] : orbits) {
    text += fmt::format("{}{}:{}:{}", text.empty() ? "" : "+", names::piece_name(piece, 0, Convention::knotinfo), edges,
                        pieces);
  }
  return text;
}

PieceOrbits parse_orbits(const std::string& text, TallyIndex index) {
  const auto require = [&](bool holds) {
    if (holds) return;
    throw Error(fmt::format("a part of {} crossings has a tally of order {} for '{}', which no diagram has",
                            index.crossings, index.order, text));
  };
  PieceOrbits orbits;
  std::int64_t edges = 0;
  for (const absl::string_view one : absl::StrSplit(text, '+')) {
    const std::vector<std::string> fields = absl::StrSplit(one, ':');
    PieceOrbit& orbit = orbits.emplace_back();
    require(fields.size() == 3 && absl::SimpleAtoi(fields[1], &orbit.edges) &&
            absl::SimpleAtoi(fields[2], &orbit.pieces));
    require(orbit.edges > 0 && orbit.pieces > 0 && index.order % orbit.pieces == 0 &&
            orbit.edges % (index.order / orbit.pieces) == 0);
    orbit.piece = parse_link(fields[0]).pieces().front();
    edges += std::int64_t{orbit.edges} * orbit.pieces;
    require(edges <= 2 * index.crossings);
  }
  require(edges == 2 * index.crossings);
  return orbits;
}

class LinkPartCounter : public PartCounter {
 public:
  std::vector<PlannedPart> plan(int crossings, int version, absl::FunctionRef<void()> /*heartbeat*/) override {
    if (version != 2) return {};
    return class_parts("links", crossings, link_parts(crossings), std::pow(7.0, crossings));
  }

  void prepare(int crossings, const RunOptions& /*options*/) override {
    if (crossings < std::ssize(shadows_)) return;
    const shadows::PrimeShadows forest(crossings);
    for (int size = static_cast<int>(shadows_.size()); size <= crossings; ++size) {
      std::vector<std::vector<Shadow>> parts(link_parts(size));
      forest.for_each(size, [&](std::span<const Dart> mates, bool /*symmetric*/) {
        Shadow shadow = canonical_form(Shadow(Trusted{}, {mates.begin(), mates.end()}));
        parts[part_of_link_shadow(shadow)].push_back(std::move(shadow));
      });
      shadows_.push_back(std::move(parts));
    }
  }

  TallyLines count(const PartLabel& label, Advance advance) override {
    const std::vector<Shadow>& shadows = shadows_.at(label.crossings).at(label.index);
    LinkTallies tallies;
    for (const Shadow& shadow : shadows) {
      tally_link_shadow(shadow, namer_, tallies);
      advance(1 / static_cast<double>(shadows.size()));
    }
    TallyLines lines;
    for (const auto& [index, terms] : tallies) {
      for (const auto& [orbits, count] : terms) {
        lines.push_back({index.order, orbits_text(orbits), static_cast<std::uint64_t>(count)});
      }
    }
    return lines;
  }

 private:
  /// By size and part.
  std::vector<std::vector<std::vector<Shadow>>> shadows_{1};
  names::LinkNamer namer_;
};

}  // namespace

std::unique_ptr<PartCounter> link_part_counter() { return std::make_unique<LinkPartCounter>(); }

LinkTallies gather_link_parts(LongRun& run) {
  std::map<TallyIndex, absl::flat_hash_map<std::string, Count>> sums;
  run.gather([&](const PartFile& part) {
    for (const TallyLine& line : part.tallies) sums[{part.label.crossings, line.order}][line.name] += line.count;
  });
  LinkTallies tallies;
  for (const auto& [index, counts] : sums) {
    for (const auto& [text, count] : counts) add_term(tallies[index], parse_orbits(text, index), count);
  }
  return tallies;
}

}  // namespace knotprob::internal::census
