# Looks for the compiler and for LIBRARIES as the build will. Writes the file `found`: a line `NAME PATH` for each.
cmake_minimum_required(VERSION 3.25)
project(probe LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
include(CheckSourceCompiles)
include(../../../cmake/Libraries.cmake)

set(found "")
check_source_compiles(CXX [[
#include <algorithm>
#include <coroutine>
#include <ranges>
#include <span>
#if defined(__clang__) ? __clang_major__ < 14 : __GNUC__ < 12
#error
#endif
int main(int count, char** words) { return std::ranges::count(std::span(words, count), nullptr); }
]] has_cxx20)
if(has_cxx20)
  string(APPEND found "c++ ${CMAKE_CXX_COMPILER}\n")
endif()

foreach(name IN LISTS LIBRARIES)
  if(name STREQUAL "Regina")
    include(../../../cmake/Regina.cmake)
  else()
    knotprob_find(${name})
  endif()
  string(TOUPPER ${name} capitals)
  foreach(place ${name}_CONFIG ${name}_INCLUDE_DIR ${capitals}_INCLUDE_DIR)
    if(${name}_FOUND AND ${place})
      string(APPEND found "${name} ${${place}}\n")
      break()
    endif()
  endforeach()
endforeach()
file(WRITE ${PROJECT_BINARY_DIR}/found "${found}")
