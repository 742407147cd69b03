#include "knotprob/io/coordinates/backbones.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "knotprob/curves/jumps.hpp"
#include "knotprob/io/coordinates/gemmi_parsers.hpp"

namespace knotprob::internal::io {
namespace {

/// Distances between the points of neighbouring residues, in ångströms.
struct BackboneSteps {
  /// The most that a residue spans.
  double span;
  /// Up to here two residues are bonded, where no other atoms can tell.
  double bonded;
  /// Past this there is room for another between them.
  double stretched;
};
/// Of alpha carbons, beads and phosphorus, in the order of `BackboneAtom`.
constexpr std::array<BackboneSteps, 3> backbone_steps{{{3.8, 4.3, 5}, {3.8, 4.5, 5.5}, {7, 7.5, 8.5}}};
/// From C to N, or from O3' to P. It allows for poor models, and is less than any contact.
constexpr double longest_backbone_bond = 2.5;
/// A wider step between neighbours is more likely across a box than across a loop.
constexpr double widest_unmarked_gap = 25;
/// Numbers that skip more mark another protein in a fusion, or a ligand after a chain.
constexpr std::int64_t longest_numbered_gap = 300;
constexpr std::int64_t longest_gap_before_lone_end = 50;
constexpr std::int64_t longest_counted_gap = 100'000;

using ResidueKey = std::pair<std::int64_t, char>;
ResidueKey residue_key(const StructureAtom& atom) { return {atom.number, atom.insertion}; }

bool are_of_one_part(const StructureAtom& one, const StructureAtom& other) {
  return one.part == other.part && one.segment == other.segment;
}

/// A residue or a ligand, with one location for each atom.
struct Monomer {
  [[nodiscard]] const StructureAtom* operator[](BackboneAtom role) const { return atoms[static_cast<int>(role)]; }
  [[nodiscard]] bool is_nucleotide() const { return trace->role == BackboneAtom::phosphorus; }
  [[nodiscard]] bool has_peptide_atoms() const {
    return (*this)[BackboneAtom::nitrogen] != nullptr && (*this)[BackboneAtom::carbonyl] != nullptr;
  }
  [[nodiscard]] bool has_sugar() const {
    return (*this)[BackboneAtom::oxygen_3] != nullptr || (*this)[BackboneAtom::carbon_4] != nullptr;
  }
  [[nodiscard]] bool is_terminal() const { return (*this)[BackboneAtom::terminal_oxygen] != nullptr; }
  [[nodiscard]] const BackboneSteps& steps() const { return backbone_steps[static_cast<int>(trace->role)]; }

  /// An atom in the part of the file where it belongs.
  [[nodiscard]] const StructureAtom& home() const { return anchor != nullptr ? *anchor : *trace; }

  /// The atom that stands for it, and until that is chosen its first.
  const StructureAtom* trace;
  std::array<const StructureAtom*, backbone_atoms> atoms{};
  /// Its neighbour's home, if it is listed out of its place.
  const StructureAtom* anchor = nullptr;
  /// The residues just before it that the file lists without such an atom.
  int traceless_before = 0;
  /// Whether it is of a peptide or an oligonucleotide that is listed among the ligands.
  bool is_apart = false;
};
using Monomers = std::vector<Monomer>;

/// The monomers of one chain id, as they are listed.
struct MonomerList {
  void add(const StructureAtom& atom) {
    const StructureAtom*& held = monomer_of(atom).atoms[static_cast<int>(atom.role)];
    if (held == nullptr || atom.occupancy > held->occupancy) held = &atom;
  }

  Monomer& monomer_of(const StructureAtom& atom) {
    // A whole stretch of one conformer may come before that of the next.
    if (const auto known = latest.find(residue_key(atom)); known != latest.end()) {
      Monomer& monomer = monomers[known->second];
      const StructureAtom* const same = monomer[atom.role];
      const bool is_last = &monomer == &monomers.back();
      const bool is_conformer = same != nullptr && curves::squared_distance(same->point, atom.point) < 0.5;
      const bool fits = atom.is_alternative
                            ? is_last || same == nullptr || same->is_alternative
                            : is_last && (same != nullptr ? is_conformer : monomer.trace->residue == atom.residue);
      if (fits && are_of_one_part(*monomer.trace, atom) && monomer.trace->place == atom.place) return monomer;
    }
    latest[residue_key(atom)] = monomers.size();
    return monomers.emplace_back(Monomer{&atom});
  }

  Monomers monomers;
  std::map<ResidueKey, std::size_t> latest;
};

bool has_standard_name(const StructureAtom& atom) {
  constexpr std::array charmm_nucleotides{"ADE", "CYT", "GUA", "THY", "URA"};
  return is_standard_residue(atom.residue) || std::ranges::count(charmm_nucleotides, atom.residue) > 0;
}

const StructureAtom* trace_atom(const Monomer& monomer) {
  using enum BackboneAtom;
  const StructureAtom* const alpha = monomer[alpha_carbon];
  if (alpha == nullptr) return monomer[bead] != nullptr ? monomer[bead] : monomer[phosphorus];
  if (monomer.has_peptide_atoms()) return alpha;
  if (monomer[phosphorus] != nullptr && monomer.has_sugar()) return monomer[phosphorus];
  // The element alone does not tell, since without its column it is guessed from where the name starts.
  constexpr std::array ions{"CA", "CA2", "CA2+", "CAL", "ION"};
  const bool is_ion = std::ranges::count(ions, alpha->residue) > 0 ||
                      (alpha->is_calcium && alpha->is_hetero && alpha->residue != "MSE" && !has_standard_name(*alpha));
  return is_ion ? nullptr : alpha;
}

/// Whether it is of a chain wherever it lies.
bool is_plainly_of_chain(const Monomer& monomer) {
  const StructureAtom& atom = *monomer.trace;
  const bool is_bead = !monomer.is_nucleotide() && !monomer.has_peptide_atoms();
  return atom.is_of_polymer || (!atom.is_hetero && (is_bead || has_standard_name(atom)));
}

/// How many residues the numbers leave out. It is negative where they fall, or stay the same.
std::int64_t skipped_numbers(const Monomer& one, const Monomer& next) {
  const StructureAtom& a = *one.trace;
  const StructureAtom& b = *next.trace;
  if (a.number != b.number) return b.number - a.number - 1 + (b.number > a.number && b.insertion == 'A' ? 1 : 0);
  return std::max<int>(b.insertion, 'A' - 1) - std::max<int>(a.insertion, 'A' - 1) - 1;
}

/// The chains that have one id.
class ChainTracer {
 public:
  ChainTracer(const Box& box, std::span<const std::string> sequence) : box_(box), sequence_(sequence) {}

  void trace(const std::string& id, const Monomers& listed, std::vector<Backbone>& out) const {
    Monomers traced;
    int traceless = 0;
    bool has_residues = false;
    for (Monomer monomer : listed) {
      const bool is_residue =
          monomer.trace->is_of_polymer || (!monomer.trace->is_hetero && has_standard_name(*monomer.trace));
      has_residues |= is_residue;
      monomer.trace = trace_atom(monomer);
      if (monomer.trace == nullptr) {
        traceless += static_cast<int>(is_residue);
        continue;
      }
      monomer.traceless_before = std::exchange(traceless, 0);
      traced.push_back(monomer);
    }
    const Monomers residues = without_ligands(traced);
    if (residues.empty() && has_residues) out.push_back({id});
    for (Run chain : chains_among(residues)) {
      const std::size_t size = size_without_free_residues(chain);
      out.push_back({id, points_of(chain.first(size))});
      for (const Monomer& free : chain.subspan(size)) out.push_back({id, {{free.trace}}});
    }
  }

 private:
  using Run = std::span<const Monomer>;

  [[nodiscard]] double distance(const StructureAtom* one, const StructureAtom* other) const {
    return std::sqrt(box_.is_periodic() ? curves::squared_distance_in(box_, one->point, other->point)
                                        : curves::squared_distance(one->point, other->point));
  }

  [[nodiscard]] bool are_bonded(const Monomer& one, const Monomer& next) const {
    using enum BackboneAtom;
    if (one.trace->role != next.trace->role) return false;
    if (!are_of_one_part(one.home(), next.home()) && skipped_numbers(one, next) != 0) return false;
    const StructureAtom* const from = one[one.is_nucleotide() ? oxygen_3 : carbonyl];
    const StructureAtom* const to = next[one.is_nucleotide() ? phosphorus : nitrogen];
    const double step = distance(one.trace, next.trace);
    if (from == nullptr || to == nullptr) return step <= one.steps().bonded;
    // A wall of a box may also pass through a residue.
    return distance(from, to) <= longest_backbone_bond && step <= 2 * one.steps().span;
  }

  /// The longest stretches whose neighbours are all bonded.
  [[nodiscard]] std::vector<Run> runs_of(Run monomers) const {
    std::vector<Run> runs;
    for (std::size_t start = 0, end = 1; end <= monomers.size(); ++end) {
      if (end < monomers.size() && are_bonded(monomers[end - 1], monomers[end])) continue;
      runs.push_back(monomers.subspan(start, end - start));
      start = end;
    }
    return runs;
  }

  /// For a run with no plain residue, between the nearest plain ones on each side, which may be null.
  [[nodiscard]] bool is_modified_stretch(Run run, const Monomer* before, const Monomer* after) const {
    const StructureAtom& first = *run.front().trace;
    const auto is_beside = [&](const Monomer* other) {
      return other != nullptr && other->trace->role == first.role && are_of_one_part(*other->trace, first);
    };
    const bool follows = is_beside(before) && skipped_numbers(*before, run.front()) >= 0;
    const bool leads = is_beside(after) && skipped_numbers(run.back(), *after) >= 0;
    const bool is_in_sequence =
        first.residue == "MSE" || (!has_standard_name(first) && std::ranges::count(sequence_, first.residue) > 0);
    return (follows && leads) || (is_in_sequence && (follows || leads));
  }

  [[nodiscard]] Monomers without_ligands(const Monomers& monomers) const {
    const std::vector<Run> runs = runs_of(monomers);
    const auto is_plain = [](Run run) { return std::ranges::any_of(run, is_plainly_of_chain); };
    // The heads of lipids lie as close together as a strand's phosphates.
    const auto is_phosphate = [](const Monomer& one) { return one.is_nucleotide() && !one.has_sugar(); };
    Monomers kept;
    Monomers strays;
    const Monomer* before = nullptr;
    auto next = std::ranges::find_if(runs, is_plain);
    for (auto run = runs.begin(); run != runs.end(); ++run) {
      const bool is_next = run == next;
      if (is_next) {
        before = &run->back();
        next = std::find_if(run + 1, runs.end(), is_plain);
      }
      const bool joins = is_next || is_modified_stretch(*run, before, next == runs.end() ? nullptr : &next->front());
      const bool is_polymer = joins || (run->size() >= 3 && std::ranges::none_of(*run, is_phosphate));
      for (Monomer monomer : *run) {
        monomer.is_apart = is_polymer && !joins;
        if (is_polymer || !is_phosphate(monomer)) (is_polymer ? kept : strays).push_back(monomer);
      }
    }
    return with_strays(kept, strays);
  }

  /// Some programs list all HETATM records last. Such a residue has the number of a hole, and is bonded there.
  [[nodiscard]] Monomers with_strays(const Monomers& kept, const Monomers& strays) const {
    std::map<std::int64_t, const Monomer*> by_number;
    for (const Monomer& stray : strays) by_number.emplace(stray.trace->number, &stray);
    Monomers all;
    const auto take = [&](const Monomer& neighbour, int side) {
      const auto found = by_number.find(neighbour.trace->number + side);
      if (found == by_number.end()) return false;
      const Monomer* const stray = found->second;
      const StructureAtom& beside = neighbour.home();
      if (!(side > 0 ? are_bonded(neighbour, *stray) : are_bonded(*stray, neighbour))) return false;
      all.push_back(*stray);
      all.back().anchor = &beside;
      by_number.erase(found);
      return true;
    };
    for (const Monomer& monomer : kept) {
      if (all.empty() || skipped_numbers(all.back(), monomer) != 0) take(monomer, -1);
      all.push_back(monomer);
      const bool is_last = &monomer == &kept.back();
      while ((is_last || skipped_numbers(all.back(), (&monomer)[1]) != 0) && take(Monomer(all.back()), 1)) {
      }
    }
    return all;
  }

  /// Whether a TER record here may only mark missing residues, as those of PyMOL and Phenix do.
  [[nodiscard]] bool is_gap_under_one_id(const Monomer& last, const Monomer& first) const {
    const std::int64_t skipped = skipped_numbers(last, first);
    return !last.trace->chain.empty() && last.home().segment == first.home().segment && !last.is_terminal() &&
           !first.trace->is_of_polymer && skipped > 0 && skipped <= longest_numbered_gap &&
           needed_between(last, first) <= skipped;
  }

  [[nodiscard]] std::vector<Run> chains_among(Run residues) const {
    std::vector<Run> chains;
    std::set<ResidueKey> seen;
    for (const Run run : runs_of(residues)) {
      const auto starts_chain = [&](const Monomer& last) {
        const Monomer& first = run.front();
        // Numbers that only fall are those of a fusion. With no id to go by, a terminal oxygen ends a chain.
        const bool is_only_broken = is_gap_under_one_id(last, first) && (run.size() > 1 || &first != &residues.back());
        return (!are_of_one_part(last.home(), first.home()) && !is_only_broken) ||
               last.trace->role != first.trace->role || last.is_apart != first.is_apart ||
               (last.trace->chain.empty() && last.is_terminal()) ||
               (!first.trace->is_of_polymer &&
                std::ranges::any_of(run, [&](const Monomer& one) { return seen.contains(residue_key(*one.trace)); }));
      };
      if (chains.empty() || starts_chain(chains.back().back())) {
        chains.push_back(run);
        seen.clear();
      } else {
        chains.back() = {chains.back().begin(), run.end()};
      }
      for (const Monomer& monomer : run) seen.insert(residue_key(*monomer.trace));
    }
    return chains;
  }

  /// Free amino acids and nucleotides may follow a chain as ATOM records, with nothing between.
  [[nodiscard]] std::size_t size_without_free_residues(Run chain) const {
    std::size_t size = chain.size();
    for (std::size_t place = size - 1; place > 0 && !chain[place].trace->is_of_polymer; --place) {
      const Monomer& before = chain[place - 1];
      if (are_bonded(before, chain[place])) break;
      const std::int64_t skipped = skipped_numbers(before, chain[place]);
      if (before.is_terminal() || (skipped != 0 && chain[place].is_terminal()) || skipped < 0 ||
          skipped > longest_gap_before_lone_end) {
        size = place;
      }
    }
    return size;
  }

  /// The fewest residues that span the step.
  [[nodiscard]] std::int64_t needed_between(const Monomer& one, const Monomer& next) const {
    const double step = distance(one.trace, next.trace);
    if (step <= one.steps().stretched) return 0;
    return static_cast<std::int64_t>(std::fmin(std::ceil(step / one.steps().span) - 1, longest_counted_gap));
  }

  /// Where a run starts in the sequence: at `likely` if it fits there, or else as soon after `least` as it does.
  [[nodiscard]] std::optional<std::int64_t> start_in_sequence(Run run, std::int64_t least, std::int64_t likely) const {
    const auto fits = [&](std::int64_t start) {
      return start + std::ssize(run) <= std::ssize(sequence_) &&
             std::ranges::equal(run, sequence_.subspan(start, run.size()), {},
                                [](const Monomer& one) -> const std::string& { return one.trace->residue; });
    };
    if (likely >= least && fits(likely)) return likely;
    for (std::int64_t start = least; start < std::ssize(sequence_); ++start) {
      if (fits(start)) return start;
    }
    return std::nullopt;
  }

  /// How many residues the sequence has before each run but the first. It is empty unless all fit.
  [[nodiscard]] std::vector<std::int64_t> skipped_in_sequence(std::span<const Run> runs) const {
    std::vector<std::int64_t> skipped;
    std::int64_t end = 0;
    for (std::size_t run = 0; run < runs.size(); ++run) {
      const Monomer& first = runs[run].front();
      const std::int64_t likely =
          run == 0 ? first.trace->number - 1 : end + skipped_numbers(runs[run - 1].back(), first);
      const std::optional<std::int64_t> start = start_in_sequence(runs[run], end, likely);
      if (!start) return {};
      if (run > 0) skipped.push_back(*start - end);
      end = *start + std::ssize(runs[run]);
    }
    return skipped;
  }

  [[nodiscard]] std::vector<BackbonePoint> points_of(Run chain) const {
    const std::vector<Run> runs = runs_of(chain);
    const std::vector<std::int64_t> in_sequence = skipped_in_sequence(runs);
    std::vector<BackbonePoint> points;
    for (std::size_t run = 0; run < runs.size(); ++run) {
      const std::size_t start = points.size();
      for (const Monomer& monomer : runs[run]) points.push_back({monomer.trace});
      if (run == 0) continue;
      const Monomer& last = runs[run - 1].back();
      const Monomer& first = runs[run].front();
      std::int64_t said = skipped_numbers(last, first);
      if (said > longest_numbered_gap) said = -1;
      const std::optional<std::int64_t> from = last.trace->place;
      const std::optional<std::int64_t> to = first.trace->place;
      if (from && to) {
        // Some programs only count the residues that they write, or copy the author's numbers.
        const std::int64_t placed = *to - *from - 1;
        if (first.trace->is_of_polymer ? placed != 0 : placed > 0 && placed <= longest_numbered_gap) said = placed;
      } else if (!in_sequence.empty() && (in_sequence[run - 1] > 0 || said < 0)) {
        said = in_sequence[run - 1];
      }
      const std::int64_t missing = std::max({said, needed_between(last, first), std::int64_t{first.traceless_before}});
      points[start].missing_before = static_cast<int>(std::min(missing, longest_counted_gap));
      points[start].is_torn = skipped_numbers(last, first) == 0 && said == 0 && first.traceless_before == 0 &&
                              distance(last.trace, first.trace) > widest_unmarked_gap;
    }
    return points;
  }

  const Box& box_;
  std::span<const std::string> sequence_;
};

}  // namespace

std::optional<BackboneAtom> backbone_atom(std::string_view name) {
  using enum BackboneAtom;
  constexpr auto names = std::to_array<std::pair<std::string_view, BackboneAtom>>({{"CA", alpha_carbon},
                                                                                   {"BB", bead},
                                                                                   {"P", phosphorus},
                                                                                   {"N", nitrogen},
                                                                                   {"C", carbonyl},
                                                                                   {"O3'", oxygen_3},
                                                                                   {"O3*", oxygen_3},
                                                                                   {"C4'", carbon_4},
                                                                                   {"C4*", carbon_4},
                                                                                   {"OXT", terminal_oxygen},
                                                                                   {"OT2", terminal_oxygen},
                                                                                   {"OC2", terminal_oxygen}});
  for (const auto& [known, role] : names) {
    if (name == known) return role;
  }
  return std::nullopt;
}

std::vector<Backbone> backbones_of(const StructureModel& model, const Box& box) {
  std::map<std::string, MonomerList> lists;
  for (const StructureAtom& atom : model.atoms) lists[atom.chain].add(atom);
  std::vector<Backbone> backbones;
  for (const auto& [id, list] : lists) {
    const auto sequence = model.sequences.find(id);
    ChainTracer(box, sequence == model.sequences.end() ? std::span<const std::string>() : sequence->second)
        .trace(id, list.monomers, backbones);
  }
  return backbones;
}

}  // namespace knotprob::internal::io
