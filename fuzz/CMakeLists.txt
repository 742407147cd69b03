# One program, knotprob_fuzz, which holds every target; see fuzz/run. It is never built by default.

add_executable(knotprob_fuzz EXCLUDE_FROM_ALL main.cpp)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  # Enough for clang-tidy.
  target_link_libraries(knotprob_fuzz PRIVATE knotprob_library)
  return()
endif()

# Only the part of the library that reading and writing need.
set(library ${PROJECT_SOURCE_DIR}/src/knotprob)
foreach(folder curves diagram input invariants knots moves notations support untangle)
  knotprob_glob_sources(knotprob_fuzz ${library}/${folder})
endforeach()
target_sources(knotprob_fuzz PRIVATE ${library}/transform/jones_class.cpp)
set_source_files_properties(${library}/transform/jones_class.cpp PROPERTIES UNITY_GROUP rest)
knotprob_embed_tables(knotprob_fuzz)
knotprob_use_cgal(knotprob_fuzz)
target_compile_definitions(knotprob_fuzz PRIVATE ZLIB_CONST)
target_include_directories(knotprob_fuzz PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(knotprob_fuzz PRIVATE absl::flat_hash_map absl::flat_hash_set absl::strings Boost::headers fmt::fmt
                                            nlohmann_json::nlohmann_json TBB::tbb ZLIB::ZLIB)
target_compile_options(knotprob_fuzz PRIVATE -fsanitize=fuzzer -Wno-ignored-optimization-argument)
target_link_options(knotprob_fuzz PRIVATE -fsanitize=fuzzer)
