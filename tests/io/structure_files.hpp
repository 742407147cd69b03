#pragma once

#include <fmt/format.h>

#include <map>
#include <string>
#include <vector>

#include "knotprob/polygon.hpp"

// Small structures, written as PDB and as mmCIF.
namespace knotprob::test {

/// A residue or a ligand. Its atoms lie along x, so that those at consecutive `place`s are bonded.
struct Site {
  int number = 0;
  double place = 0;
  std::string name = "ALA";
  std::vector<std::string> atoms = {"N", "CA", "C", "O"};
  std::string chain = "A";
  bool is_hetero = false;
  /// Whether mmCIF has it in an entity that is no polymer.
  bool is_ligand = false;
  char insertion = ' ';
  char location = ' ';
  double occupancy = 1;
  double z = 0;
  /// A TER record follows, or another `label_asym_id`.
  bool ends_part = false;
  std::string segment{};
  /// In mmCIF. By default it is one more than `place`.
  int sequence_number = 0;

  [[nodiscard]] SpacePoint point(const std::string& atom) const {
    static const std::map<std::string, double> shifts{{"N", -1.2},  {"C", 1.2}, {"O", 1.5},
                                                      {"OXT", 1.7}, {"C4'", 3}, {"O3'", 4.5}};
    const bool is_nucleotide = name.size() < 3 || name == "PSU" || name == "AMP";
    return {place * (is_nucleotide ? 6 : 3.7) + (shifts.contains(atom) ? shifts.at(atom) : 0),
            static_cast<int>(place) % 2 * 0.5, z};
  }
};
using Sites = std::vector<Site>;

/// Bonded residues like this one, with these numbers.
inline Sites stretch(int first, int last, Site like = {}) {
  Sites sites;
  for (like.number = first; like.number <= last; ++like.number, ++like.place) sites.push_back(like);
  return sites;
}

inline Sites operator+(Sites one, const Sites& other) {
  one.insert(one.end(), other.begin(), other.end());
  return one;
}

inline Sites ended(Sites sites) {
  sites.back().ends_part = true;
  return sites;
}

inline std::string pdb_rows(const Sites& sites) {
  std::string text;
  int serial = 0;
  for (const Site& site : sites) {
    for (const std::string& atom : site.atoms) {
      const auto [x, y, z] = site.point(atom);
      const bool is_ion = site.name == atom;
      const std::string name_and_chain =
          site.name.size() == 4 ? site.name + site.chain : fmt::format("{:>3}{:>2}", site.name, site.chain);
      text += fmt::format("{:6}{:5} {:4}{}{}{:4}{}   {:8.3f}{:8.3f}{:8.3f}{:6.2f} 20.00      {:4}{:>2}  \n",
                          site.is_hetero ? "HETATM" : "ATOM", ++serial % 100'000, is_ion ? atom : ' ' + atom,
                          site.location, name_and_chain, site.number, site.insertion, x, y, z, site.occupancy,
                          site.segment, is_ion ? atom : atom.substr(0, 1));
    }
    if (site.ends_part) text += "TER\n";
  }
  return text;
}

/// Unless it is `annotated`, it has no entities and no `label_seq_id`, as from a program that converts.
inline std::string mmcif_text(const std::vector<Sites>& models, bool annotated = true) {
  std::string text = "data_test\n#\n";
  if (annotated) text += "loop_\n_entity.id\n_entity.type\n1 polymer\n2 non-polymer\n#\n";
  text += "loop_\n";
  for (const char* tag : {"group_PDB", "type_symbol", "label_atom_id", "label_alt_id", "label_comp_id", "label_asym_id",
                          "label_entity_id", "label_seq_id", "pdbx_PDB_ins_code", "occupancy", "auth_seq_id",
                          "auth_asym_id", "pdbx_PDB_model_num", "Cartn_x", "Cartn_y", "Cartn_z"}) {
    text += fmt::format("_atom_site.{}\n", tag);
  }
  for (std::size_t model = 0; model < models.size(); ++model) {
    int part = 0;
    for (const Site& site : models[model]) {
      const int in_sequence = site.sequence_number != 0 ? site.sequence_number : static_cast<int>(site.place) + 1;
      for (const std::string& atom : site.atoms) {
        const auto [x, y, z] = site.point(atom);
        text += fmt::format(
            "{} {} \"{}\" {} {} x{} {} {} {} {} {} '{}' {} {:.3f} {:.3f} {:.3f}\n", site.is_hetero ? "HETATM" : "ATOM",
            site.name == atom ? atom : atom.substr(0, 1), atom, site.location == ' ' ? '.' : site.location, site.name,
            part, site.is_ligand ? 2 : 1, annotated && !site.is_ligand ? std::to_string(in_sequence) : ".",
            site.insertion == ' ' ? '?' : site.insertion, site.occupancy, site.number, site.chain, model + 1, x, y, z);
      }
      part += static_cast<int>(site.ends_part);
    }
  }
  return text;
}

}  // namespace knotprob::test
