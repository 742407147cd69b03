#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "knotprob/io/coordinates/structure.hpp"

// All that is asked of gemmi, whose headers are slow to compile. This header and `structure.hpp` keep to C++17, since
// Clang refuses gemmi 0.5 as C++20.
namespace knotprob::internal::io {

/// Reads SEQRES records, and the ATOM and HETATM records of one model. An atom's serial number must be its place in
/// `model.atoms`, where its columns are then filled in. Throws `std::runtime_error`.
void parse_pdb_records(std::string_view records, StructureModel& model);

/// A row of a loop, or one tag with its value. Values keep their quotes, and view the text.
struct CifRow {
  /// Which of the text's blocks, and which of its loops and pairs, each from 1.
  std::size_t block = 0;
  std::size_t item = 0;
  std::vector<std::string_view> tags{};
  std::vector<std::string_view> values{};
  std::uint64_t line = 0;
};

struct SyntaxFault : std::runtime_error {
  SyntaxFault(const std::string& cause, std::uint64_t number) : std::runtime_error(cause), line(number) {}

  std::uint64_t line;
};

/// Keeps no row. Throws `SyntaxFault`.
void for_each_cif_row(std::string_view text, const std::function<void(const CifRow&)>& visit);

/// Whether it is the name of a standard amino acid or nucleotide, or of an unknown one such as `UNK`.
bool is_standard_residue(const std::string& name);

}  // namespace knotprob::internal::io
