# Where libraries are looked for, and which releases will do. The scripts' probe reads this too.

# Conda's compiler has a C library of its own, so the system's libraries and headers must stay out.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
cmake_path(GET compiler_folder PARENT_PATH compiler_prefix)
if(IS_DIRECTORY "${compiler_prefix}/conda-meta")
  list(PREPEND CMAKE_PREFIX_PATH "${compiler_prefix}")
  list(APPEND CMAKE_IGNORE_PREFIX_PATH / /usr /usr/local /opt/homebrew)
endif()

# The oldest releases that are tested, which are Debian 12's.
set(oldest_absl 20220623)
set(oldest_Boost 1.74)
set(oldest_CGAL 5.5)
set(oldest_CLI11 2.1)
set(oldest_FastFloat 3.9)
set(oldest_fmt 9.1)
set(oldest_gemmi 0.5.7)
set(oldest_GTest 1.12)
set(oldest_hwy 1.0)
set(oldest_nlohmann_json 3.11)
set(oldest_TBB 2021.8)

# CMake has dropped its own module for Boost, but conda-forge's package of the headers has nothing in its place.
macro(knotprob_find_boost)
  find_path(Boost_INCLUDE_DIR boost/version.hpp)
  if(Boost_INCLUDE_DIR)
    file(STRINGS "${Boost_INCLUDE_DIR}/boost/version.hpp" Boost_VERSION REGEX "^#define BOOST_LIB_VERSION")
    string(REGEX REPLACE ".*\"([0-9]+)_([0-9]+).*" "\\1.\\2" Boost_VERSION "${Boost_VERSION}")
    set(Boost_FOUND TRUE)
    add_library(Boost::headers INTERFACE IMPORTED)
    target_include_directories(Boost::headers INTERFACE "${Boost_INCLUDE_DIR}")
  endif()
endmacro()

# Only CGAL's headers are used. Its own CMake package would also link GMP and MPFR.
macro(knotprob_find_cgal)
  find_path(CGAL_INCLUDE_DIR CGAL/version.h)
  if(CGAL_INCLUDE_DIR)
    file(STRINGS "${CGAL_INCLUDE_DIR}/CGAL/version.h" CGAL_VERSION REGEX "^#define CGAL_VERSION [0-9]")
    string(REGEX MATCH "[0-9]+\\.[0-9]+" CGAL_VERSION "${CGAL_VERSION}")
    set(CGAL_FOUND TRUE)
  endif()
endmacro()

# One file includes CGAL. Its intervals change the rounding mode, which the compiler must be told. Its own exact numbers
# hold every double, while its conversion to Boost's overflows on very small ones.
function(knotprob_use_cgal target)
  target_include_directories(${target} SYSTEM PRIVATE "${CGAL_INCLUDE_DIR}")
  set_source_files_properties(${PROJECT_SOURCE_DIR}/src/knotprob/curves/predicates.cpp PROPERTIES
                              SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-frounding-math;-ffp-contract=off"
                              COMPILE_DEFINITIONS "CGAL_DISABLE_GMP=1;CGAL_DO_NOT_USE_BOOST_MP;CGAL_NDEBUG")
endfunction()

# gemmi 0.5 is only headers, and has no CMake package. Later releases have a library too. Debian's headers leave out
# their copy of PEGTL.
macro(knotprob_find_gemmi)
  find_path(gemmi_INCLUDE_DIR gemmi/version.hpp)
  if(gemmi_INCLUDE_DIR)
    file(STRINGS "${gemmi_INCLUDE_DIR}/gemmi/version.hpp" gemmi_VERSION REGEX "^#define GEMMI_VERSION \"")
    string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" gemmi_VERSION "${gemmi_VERSION}")
    find_path(gemmi_PEGTL_DIR tao/pegtl.hpp HINTS "${gemmi_INCLUDE_DIR}/gemmi/third_party" "${gemmi_INCLUDE_DIR}")
    if(gemmi_VERSION VERSION_GREATER_EQUAL 0.6)
      find_library(gemmi_LIBRARY gemmi_cpp HINTS "${gemmi_INCLUDE_DIR}/../lib")
    endif()
    if(gemmi_PEGTL_DIR AND (gemmi_LIBRARY OR gemmi_VERSION VERSION_LESS 0.6))
      set(gemmi_FOUND TRUE)
    endif()
  endif()
endmacro()

# One file includes gemmi. Clang refuses gemmi 0.5 as C++20, and in C++17 its shift of a negative residue number needs
# -fwrapv. Its copy of fast_float is of another release than ours, so the two must not share their names.
function(knotprob_use_gemmi target)
  target_include_directories(${target} SYSTEM PRIVATE "${gemmi_INCLUDE_DIR}" "${gemmi_PEGTL_DIR}")
  if(gemmi_LIBRARY)
    target_link_libraries(${target} PRIVATE "${gemmi_LIBRARY}")
  endif()
  set_source_files_properties(${PROJECT_SOURCE_DIR}/src/knotprob/io/coordinates/gemmi_parsers.cpp PROPERTIES
                              SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-std=c++17;-fwrapv"
                              COMPILE_DEFINITIONS fast_float=gemmi_fast_float)
endfunction()

# As find_package, and sets NAME_FOUND. Some libraries would refuse a request for an earlier major version than their
# own, so versions are compared here.
macro(knotprob_find name)
  if("${name}" STREQUAL "Boost")
    knotprob_find_boost()
  elseif("${name}" STREQUAL "CGAL")
    knotprob_find_cgal()
  elseif("${name}" STREQUAL "gemmi")
    knotprob_find_gemmi()
  else()
    find_package(${name} QUIET)
  endif()
  if(${name}_VERSION AND "${${name}_VERSION}" VERSION_LESS "${oldest_${name}}")
    set(${name}_FOUND FALSE)
  endif()
endmacro()

macro(knotprob_require)
  foreach(library ${ARGN})
    knotprob_find(${library})
    if(NOT ${library}_FOUND)
      string(STRIP "${library} ${oldest_${library}}" wanted)
      message(FATAL_ERROR "The library ${wanted} or a later one is missing. docs/installing.md says what to install.")
    endif()
  endforeach()
endmacro()
