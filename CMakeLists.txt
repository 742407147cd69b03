cmake_minimum_required(VERSION 3.25)
project(knotprob VERSION 0.2.0 LANGUAGES CXX DESCRIPTION "Exact knot probabilities in random diagrams")

option(KNOTPROB_BUILD_PYTHON "Build the Python module, which needs nanobind" OFF)
option(KNOTPROB_BUILD_TESTS "Build the tests" OFF)
option(KNOTPROB_BUILD_BENCHMARKS "Build the benchmarks' programs, which need Regina" OFF)
option(KNOTPROB_BUILD_FUZZERS "Offer the target knotprob_fuzz, which needs Clang" OFF)
option(KNOTPROB_MERGE_FOLDERS "Compile each target as one unit, which is quickest when all of it changes" OFF)
option(KNOTPROB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/Compiler.cmake)
include(cmake/Libraries.cmake)
include(cmake/Sources.cmake)
include(cmake/KnotTable.cmake)

knotprob_require(absl Boost CGAL CLI11 FastFloat fmt gemmi hwy Iconv nlohmann_json TBB ZLIB)
# What is installed still finds libraries that lie outside the system's folders.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

add_library(knotprob_library STATIC)
knotprob_glob_sources(knotprob_library src/knotprob)
set_target_properties(knotprob_library PROPERTIES OUTPUT_NAME knotprob POSITION_INDEPENDENT_CODE ON)
target_include_directories(knotprob_library PUBLIC include src)
target_link_libraries(knotprob_library PUBLIC absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
                                              Boost::headers fmt::fmt TBB::tbb)
target_link_libraries(knotprob_library PRIVATE absl::strings FastFloat::fast_float hwy::hwy Iconv::Iconv nlohmann_json::nlohmann_json
                                               ZLIB::ZLIB)
target_compile_definitions(knotprob_library PRIVATE ZLIB_CONST)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(src/knotprob/invariants/transform/transform.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
knotprob_use_cgal(knotprob_library)
knotprob_use_gemmi(knotprob_library)
knotprob_embed_tables(knotprob_library)

add_subdirectory(src/cli)
add_subdirectory(tools)

if(NOT SKBUILD AND NOT KNOTPROB_SANITIZE)
  include(cmake/Install.cmake)
endif()

if(KNOTPROB_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(KNOTPROB_BUILD_PYTHON)
  add_subdirectory(python)
endif()

if(KNOTPROB_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()

if(KNOTPROB_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
