# Compiles the files in data/ into `target`, as the arrays that src/knotprob/names/table_rows.hpp declares.
function(knotprob_embed_tables target)
  get_filename_component(data "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../data" ABSOLUTE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
               "${data}/prime-knots.txt" "${data}/knot-atlas-names.txt" "${data}/snappy-names.txt"
               "${data}/snappy-link-names.txt" "${data}/large-knots.bin" "${data}/prime-links.txt")

  file(STRINGS "${data}/prime-knots.txt" knots REGEX "^[0-9]")
  list(TRANSFORM knots REPLACE "^([^ ]+) (.) ([^ ]+)$" "{{\"\\1\"}, '\\2', {\"\\3\"}}")
  list(JOIN knots ",\n" knots)

  file(STRINGS "${data}/prime-links.txt" links REGEX "^L")
  list(TRANSFORM links REPLACE " " "\"}, {\"")
  list(TRANSFORM links REPLACE "^.+$" "{{\"\\0\"}}")
  list(JOIN links ",\n" links)

  foreach(table knot-atlas snappy snappy-link)
    file(STRINGS "${data}/${table}-names.txt" rows REGEX "^[0-9L]")
    list(TRANSFORM rows REPLACE "^([^ ]+) ([^ ]+)$" "{{\"\\1\"}, {\"\\2\"}}")
    list(JOIN rows ",\n" ${table})
  endforeach()

  # The assembler reads the large file. Its hash makes the source change when it does.
  file(SHA256 "${data}/large-knots.bin" large_hash)
  file(SIZE "${data}/large-knots.bin" large_size)
  string(REGEX REPLACE "[\"\\]" "\\\\\\0" large_path "${data}/large-knots.bin")
  set(section ".section .rodata")
  if(APPLE)
    set(section ".const")
  endif()

  set(source "${CMAKE_CURRENT_BINARY_DIR}/generated/table_rows.cpp")
  file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
// Generated from data/ by cmake/KnotTable.cmake.
#include "knotprob/names/table_rows.hpp"

// @large_hash@
__asm__(R"assembly(
@section@
knotprob_large_table:
.incbin "@large_path@"
.text
)assembly");
extern "C" __attribute__((visibility("hidden"))) const char embedded_large_table[] __asm__("knotprob_large_table");

namespace knotprob::internal::names {

static const TableRow embedded_knots[] = {
@knots@};

static const LinkRow embedded_links[] = {
@links@};

static const AliasRow embedded_atlas[] = {
@knot-atlas@};

static const AliasRow embedded_snappy[] = {
@snappy@};

static const AliasRow embedded_snappy_links[] = {
@snappy-link@};

std::span<const TableRow> table_rows() { return embedded_knots; }
std::span<const LinkRow> link_rows() { return embedded_links; }
std::span<const AliasRow> atlas_rows() { return embedded_atlas; }
std::span<const AliasRow> snappy_rows() { return embedded_snappy; }
std::span<const AliasRow> snappy_link_rows() { return embedded_snappy_links; }
std::string_view large_table_bytes() { return {embedded_large_table, @large_size@}; }

}  // namespace knotprob::internal::names
]])
  target_sources(${target} PRIVATE "${source}")
  set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
