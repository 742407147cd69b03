#pragma once

#include <array>
#include <span>
#include <string_view>

#include "knotprob/diagram.hpp"

// The files in data/, as cmake/KnotTable.cmake compiles them in. A row is a line. Rows hold no pointers, so loading the
// program neither relocates nor reads them. Texts end with a null.
namespace knotprob::internal::names {

struct TableRow {
  std::array<char, 9> name;
  char symmetry;
  std::array<char, 27> diagram;
};

struct LinkRow {
  std::array<char, 8> name;
  std::array<char, 23> diagram;
  std::array<char, 6> ends;
  std::array<char, 8> first_name;
  std::array<char, 65> first_spellings;
};

struct AliasRow {
  std::array<char, 9> alias;
  std::array<char, 19> knotinfo_name;
};

std::span<const TableRow> table_rows();
std::span<const LinkRow> link_rows();
std::span<const AliasRow> atlas_rows();
std::span<const AliasRow> snappy_rows();
std::span<const AliasRow> snappy_link_rows();
std::string_view large_table_bytes();

/// The diagram of a row, from its letters and the last edge of each component; data/README.md defines them.
Diagram lettered_diagram(std::string_view letters, std::string_view ends);

}  // namespace knotprob::internal::names
