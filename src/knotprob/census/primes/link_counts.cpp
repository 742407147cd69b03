#include "knotprob/census/primes/link_counts.hpp"
#include <absl/container/flat_hash_map.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>
#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include "knotprob/census/part_file.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/names/link_namer.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/shadows/prime_shadows.hpp"

// Sets of crossings, and of components, are bits. Each diagram is made from one base, whose crossings are all positive,
// by switching some crossings and then reversing some components.

namespace knotprob::internal::census {
namespace {

/// The crossings of each twist region.
std::vector<unsigned> twist_region_sets(std::span<const Dart> mates) {
  std::vector<unsigned> regions(mates.size() / 4);
  for (int crossing = 0; crossing < std::ssize(regions); ++crossing) regions[crossing] = 1U << crossing;
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    if (next_on_face(mates, next_on_face(mates, dart)) != dart) continue;
    const unsigned joined = regions[crossing_of(dart)] | regions[crossing_of(mates[dart])];
    for (unsigned& region : regions) region = (region & joined) != 0 ? joined : region;
  }
  std::ranges::sort(regions);
  regions.erase(std::unique(regions.begin(), regions.end()), regions.end());
  return regions;
}

/// The cycles of a permutation of the numbers below `size`.
template <class Image>
std::vector<unsigned> cycle_sets(int size, Image image) {
  std::vector<unsigned> cycles;
  for (unsigned left = (1U << size) - 1; left != 0; left &= ~cycles.back()) {
    unsigned cycle = 0;
    for (int member = std::countr_zero(left); (cycle >> member & 1) == 0; member = image(member)) cycle |= 1U << member;
    cycles.push_back(cycle);
  }
  return cycles;
}

/// The prime factors of the base with each set of crossings switched. Equal lists of factors are one *outcome*.
class Outcomes {
 public:
  Outcomes(const moves::Factor& base, int components, names::LinkNamer& namer)
      : numbers_(1U << base.diagram.crossings()) {
    const std::vector<unsigned> regions = twist_region_sets(base.diagram.shadow().mates());
    const names::Placement mirrored = names::Placement::on_itself(components, 0, true);
    const auto all = static_cast<unsigned>(numbers_.size() - 1);
    for (unsigned switched = 0; switched <= all; ++switched) {
      if (const unsigned same = least_alike(switched, regions); same < switched) {
        numbers_[switched] = numbers_[same];
      } else if (const unsigned image = least_alike(all ^ switched, regions); image < switched) {
        numbers_[switched] = number_of(primes_within(numbers_[image], mirrored));
      } else {
        numbers_[switched] = number_of(namer.name(with_switched_bits(base, switched)));
      }
    }
  }

  [[nodiscard]] int count() const { return static_cast<int>(primes_.size()); }
  [[nodiscard]] int of(unsigned switched) const { return numbers_[switched]; }

  [[nodiscard]] std::vector<names::PlacedPrime> primes_within(int outcome, const names::Placement& placement) const {
    std::vector<names::PlacedPrime> primes = primes_[outcome];
    for (names::PlacedPrime& prime : primes) prime = prime.within(placement);
    return primes;
  }

 private:
  /// Only the number of switches in each twist region matters.
  static unsigned least_alike(unsigned switched, std::span<const unsigned> regions) {
    unsigned least = 0;
    for (const unsigned region : regions) {
      unsigned rest = region;
      for (unsigned left = switched & region; left != 0; left &= left - 1) rest &= rest - 1;
      least |= region ^ rest;
    }
    return least;
  }

  static moves::Factor with_switched_bits(const moves::Factor& base, unsigned switched) {
    const auto is_switched = [&](int crossing) { return (switched >> crossing & 1) != 0; };
    moves::Factor factor{with_switched_crossings(base.diagram, is_switched), base.colours};
    for (int crossing = 0; crossing < base.diagram.crossings(); ++crossing) {
      if (is_switched(crossing)) std::swap(factor.colours[2 * crossing], factor.colours[2 * crossing + 1]);
    }
    return factor;
  }

  int number_of(std::vector<names::PlacedPrime> primes) {
    std::ranges::sort(primes);
    const auto [place, is_new] = known_.try_emplace(primes, count());
    if (is_new) primes_.push_back(std::move(primes));
    return place->second;
  }

  std::vector<int> numbers_;
  std::vector<std::vector<names::PlacedPrime>> primes_;
  std::map<std::vector<names::PlacedPrime>, int> known_;
};

class LinkShadowAdder {
 public:
  LinkShadowAdder(moves::Factor base, int components, names::LinkNamer& namer)
      : base_(std::move(base)), components_(components), outcomes_(base_, components, namer) {}

  void add_to(LinkCounts& primes) const {
    const int crossings = base_.diagram.crossings();
    const std::vector<Isomorphism> symmetries = automorphisms(base_.diagram.shadow());
    // The weight of one assignment may be half a whole number, but those that are isomorphic come together.
    LinkCounts fixed;
    for (const Isomorphism& symmetry : symmetries) {
      for (unsigned reversed = 0; reversed >> components_ == 0; ++reversed) {
        if (keeps_directions(symmetry, reversed)) count_fixed(symmetry, reversed, fixed);
      }
    }
    for (const auto& [index, terms] : fixed) {
      for (const auto& [orbits, count] : terms) {
        add_term(primes[index], orbits, 4 * crossings * count / std::ssize(symmetries));
      }
    }
  }

 private:
  [[nodiscard]] int colour_at(Dart dart) const { return base_.colours[moves::passage_at(dart)]; }
  [[nodiscard]] bool is_in(unsigned components, Dart dart) const { return (components >> colour_at(dart) & 1) != 0; }

  [[nodiscard]] bool keeps_directions(const Isomorphism& symmetry, unsigned reversed) const {
    const auto incoming = [&](Dart dart) { return base_.diagram.incoming(dart) != is_in(reversed, dart); };
    for (Dart dart = 0; dart < std::ssize(symmetry.image); ++dart) {
      if (incoming(dart) != incoming(symmetry.image[dart])) return false;
    }
    return true;
  }

  /// Counts the assignments of signs that the symmetry fixes.
  void count_fixed(const Isomorphism& symmetry, unsigned reversed, LinkCounts& counts) const {
    const int crossings = base_.diagram.crossings();
    // It starts with the switches that make every crossing positive again, and goes on in the order of a Gray code.
    unsigned switched = 0;
    for (int crossing = 0; crossing < crossings; ++crossing) {
      if (is_in(reversed, dart_at(crossing, 0)) != is_in(reversed, dart_at(crossing, 1))) switched |= 1U << crossing;
    }
    const std::vector<unsigned> cycles =
        cycle_sets(crossings, [&](int crossing) { return crossing_of(symmetry.image[dart_at(crossing, 0)]); });
    std::vector<int> hits(outcomes_.count());
    for (unsigned step = 1;; switched ^= cycles[std::countr_zero(step++)]) {
      ++hits[outcomes_.of(switched)];
      if (step >> cycles.size() != 0) break;
    }

    int order = 1;
    for (Dart dart = symmetry.image[0]; dart != 0; dart = symmetry.image[dart]) ++order;
    Combination<PieceOrbits>& terms = counts[{crossings, order}];
    const names::Placement directions = names::Placement::on_itself(components_, reversed);
    for (int outcome = 0; outcome < outcomes_.count(); ++outcome) {
      if (hits[outcome] == 0) continue;
      add_term(terms, piece_orbits(outcomes_.primes_within(outcome, directions), symmetry), hits[outcome]);
    }
  }

  [[nodiscard]] PieceOrbits piece_orbits(std::span<const names::PlacedPrime> primes,
                                         const Isomorphism& symmetry) const {
    const Partition partition = names::colours_by_piece(components_, primes);
    std::array<int, names::max_link_table_components> edges{};
    std::array<int, names::max_link_table_components> image{};
    for (moves::Passage passage = 0; passage < std::ssize(base_.colours); ++passage) {
      const int piece = partition.part_of[base_.colours[passage]];
      ++edges[piece];
      image[piece] = partition.part_of[colour_at(symmetry.image[dart_at(passage / 2, passage % 2)])];
    }
    std::vector<LinkPiece> pieces = names::pieces_of(primes, partition);
    PieceOrbits orbits;
    for (const unsigned cycle : cycle_sets(partition.parts, [&](int piece) { return image[piece]; })) {
      const int first = std::countr_zero(cycle);
      orbits.push_back({std::move(pieces[first]), edges[first], std::popcount(cycle)});
    }
    std::ranges::sort(orbits);
    return orbits;
  }

  moves::Factor base_;
  int components_;
  Outcomes outcomes_;
};

}  // namespace

// docs/formats.md defines the parts. Stored ones are found again only if the cut stays the same, and tests pin it.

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

PieceOrbits parse_orbits(const std::string& text, CountIndex index) {
  const auto require = [&](bool holds) {
    if (holds) return;
    throw Error(fmt::format("a part of {} crossings has a count of order {} for '{}', which no diagram has",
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
  [[nodiscard]] Cut cut(int crossings) const override {
    return {"links", link_parts(crossings), std::pow(7.0, crossings)};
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

  CountLines count(const PartLabel& label, Advance advance) override {
    const std::vector<Shadow>& shadows = shadows_.at(label.crossings).at(label.index);
    LinkCounts primes;
    for (const Shadow& shadow : shadows) {
      moves::WholeLink link(with_signs(shadow, std::vector(shadow.crossings(), Sign::positive)));
      link.factor.colours.resize(2 * link.factor.diagram.signs().size());
      LinkShadowAdder(std::move(link.factor), link.colours, namer_).add_to(primes);
      advance(1 / static_cast<double>(shadows.size()));
    }
    CountLines lines;
    for (const auto& [index, terms] : primes) {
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

PartRun link_census_run(int max_crossings, const RunOptions& options) {
  if (max_crossings > names::max_link_table_crossings) {
    throw LimitError(
        fmt::format("the census of links goes through {} crossings, where the table of links ends; {} is past that",
                    names::max_link_table_crossings, max_crossings));
  }
  return {std::make_unique<LinkPartCounter>(), max_crossings, options};
}

LinkCounts link_counts(int max_crossings, const RunOptions& options) {
  std::map<CountIndex, absl::flat_hash_map<std::string, Count>> sums;
  link_census_run(max_crossings, options).gather([&](const PartFile& part) {
    for (const CountLine& line : part.lines) sums[{part.label.crossings, line.order}][line.name] += line.count;
  });
  LinkCounts primes;
  for (const auto& [index, by_text] : sums) {
    for (const auto& [text, count] : by_text) add_term(primes[index], parse_orbits(text, index), count);
  }
  return primes;
}

}  // namespace knotprob::internal::census
