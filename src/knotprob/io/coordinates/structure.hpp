#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What PDB and mmCIF files both say of a protein or a nucleic acid, as far as its backbone needs it.
namespace knotprob::internal::io {

enum class BackboneAtom : std::uint8_t {
  // Those that stand for a residue. The bead is Martini's.
  alpha_carbon,
  bead,
  phosphorus,
  // Those that show what a residue is, and what it is bonded to.
  nitrogen,
  carbonyl,
  oxygen_3,
  carbon_4,
  terminal_oxygen,
};
constexpr std::size_t backbone_atoms = 8;

/// Nothing for an atom that is not needed.
std::optional<BackboneAtom> backbone_atom(std::string_view name);

struct StructureAtom {
  BackboneAtom role = BackboneAtom::alpha_carbon;
  /// The author's ids, which may be empty.
  std::string chain{};
  std::string segment{};
  /// It changes at a TER record, or with `label_asym_id`.
  std::size_t part = 0;
  std::string residue{};
  std::int64_t number = 0;
  char insertion = 0;
  /// Its residue's place in the chain's whole sequence.
  std::optional<std::int64_t> place{};
  bool is_hetero = false;
  /// Whether the file says outright that its residue is one of a polymer.
  bool is_of_polymer = false;
  bool is_calcium = false;
  bool is_alternative = false;
  double occupancy = 1;
  std::array<double, 3> point{};
  std::uint64_t line = 0;
};

struct StructureModel {
  std::int64_t number = 1;
  std::uint64_t line = 0;
  /// In the file's order.
  std::vector<StructureAtom> atoms{};
  /// The names of all residues, seen or not, by the chain's id.
  std::map<std::string, std::vector<std::string>> sequences{};
};

/// Files that were joined repeat their numbers, so a model keeps its own only if that rises.
inline std::int64_t model_number(std::optional<std::int64_t> own, std::optional<std::int64_t> before) {
  return own && (!before || *own > *before) ? *own : before.value_or(0) + 1;
}

}  // namespace knotprob::internal::io
