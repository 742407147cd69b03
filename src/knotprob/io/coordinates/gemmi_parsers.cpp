#include "knotprob/io/coordinates/gemmi_parsers.hpp"

#include <gemmi/cif.hpp>
#include <gemmi/pdb.hpp>
#include <gemmi/resinfo.hpp>

namespace knotprob::internal::io {
namespace {

namespace cif = gemmi::cif;

using CifVisitor = std::function<void(const CifRow&)>;

/// gemmi's own actions would keep every value of the file as a string, and no row's line.
template <class Rule>
struct CifAction {
  template <class Match>
  static void apply(const Match& match, CifRow& row, const CifVisitor& visit) {
    using namespace cif::rules;
    if constexpr (is<datablockname>) ++row.block;
    if constexpr (is<str_loop> || is<item_tag>) {
      ++row.item;
      row.tags.clear();
      row.values.clear();
    }
    if constexpr (is<loop_tag> || is<item_tag>) row.tags.emplace_back(match.begin(), match.size());
    if constexpr (is<loop_value> || is<item_value>) {
      if (row.values.empty()) row.line = match.iterator().line;
      row.values.emplace_back(match.begin(), match.size());
      if (row.values.size() < row.tags.size()) return;
      visit(row);
      row.values.clear();
    }
    if constexpr (is<loop>) {
      if (!row.values.empty()) throw SyntaxFault("the loop's last row lacks values, so it may be cut off", row.line);
    }
  }

  template <class Other>
  static constexpr bool is = std::is_same_v<Rule, Other>;
};

template <class Rule, class... Wanted>
using CifActionAmong =
    std::conditional_t<(std::is_same_v<Rule, Wanted> || ...), CifAction<Rule>, cif::pegtl::nothing<Rule>>;

template <class Rule>
struct CifActions
    : CifActionAmong<Rule, cif::rules::datablockname, cif::rules::str_loop, cif::rules::item_tag,
                     cif::rules::item_value, cif::rules::loop_tag, cif::rules::loop_value, cif::rules::loop> {};

template <class Rule>
struct CifFaults : cif::pegtl::normal<Rule> {
  template <class Text, class... States>
  [[noreturn]] static void raise(const Text& text, States&&... /*states*/) {
    throw SyntaxFault(cif::error_message<Rule>(), text.iterator().line);
  }
};

}  // namespace

void parse_pdb_records(std::string_view records, StructureModel& model) {
  gemmi::Structure structure = gemmi::read_pdb_from_memory(records.data(), records.size(), "");
  for (gemmi::Entity& entity : structure.entities) model.sequences[entity.name] = std::move(entity.full_sequence);
  for (const gemmi::Chain& chain : structure.models.at(0).chains) {
    for (const gemmi::Residue& residue : chain.residues) {
      for (const gemmi::Atom& read : residue.atoms) {
        StructureAtom& atom = model.atoms.at(read.serial);
        atom.chain = chain.name;
        atom.segment = residue.segment;
        atom.residue = residue.name;
        atom.number = residue.seqid.num.value;
        atom.insertion = residue.seqid.icode == ' ' ? '\0' : residue.seqid.icode;
        atom.is_calcium = read.element == gemmi::El::Ca;
        atom.is_alternative = read.altloc != '\0';
        atom.occupancy = read.occ;
        atom.point = {read.pos.x, read.pos.y, read.pos.z};
      }
    }
  }
}

void for_each_cif_row(std::string_view text, const CifVisitor& visit) {
  cif::pegtl::memory_input<> input(text.data(), text.size(), "");
  CifRow row;
  cif::pegtl::parse<cif::rules::file, CifActions, CifFaults>(input, row, visit);
}

bool is_standard_residue(const std::string& name) {
  const gemmi::ResidueInfo kind = gemmi::find_tabulated_residue(name);
  return kind.is_standard() && (kind.is_amino_acid() || kind.is_nucleic_acid());
}

}  // namespace knotprob::internal::io
