# The language, warnings and instrumentation that all targets share.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# There are no modules to scan for.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
if(NOT APPLE)
  # Without this, position-independent code may not inline one exported function into another.
  add_compile_options(-fno-semantic-interposition)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports overlapping copies in correct concatenations of std::string, and reads past the end in
  # correct moves of Boost's small_vector.
  add_compile_options(-Wno-restrict -Wno-stringop-overread)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # These are the optimiser's guesses, and each release has new false ones. They must not stop a user's tests.
  foreach(warning array-bounds free-nonheap-object maybe-uninitialized restrict stringop-overflow stringop-overread)
    add_compile_options(-Wno-error=${warning})
  endforeach()
endif()

if(KNOTPROB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
  # These two save a third of the build. The widest and the narrowest SIMD code is still checked.
  add_compile_definitions("HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_AVX3_DL)")
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 15)
    # Clang 14 cannot compile a coroutine with this check.
    add_compile_options(-fno-sanitize=function)
  endif()
endif()

find_program(KNOTPROB_CCACHE ccache)
if(KNOTPROB_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # The base directory lets checkouts in different places share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${KNOTPROB_CCACHE})
endif()
