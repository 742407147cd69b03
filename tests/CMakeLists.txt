# Each folder is one CTest test. They are compiled as one unit, since they instantiate the same templates.

knotprob_require(GTest rapidcheck)
set(KNOTPROB_MERGE_FOLDERS ON)
set(KNOTPROB_TEST_FOLDERS "" CACHE STRING "Build only the tests of these folders")

add_library(test_support OBJECT)
knotprob_glob_sources(test_support support)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC knotprob_library GTest::gmock GTest::gtest nlohmann_json::nlohmann_json
                                          rapidcheck)
target_compile_definitions(test_support PUBLIC KNOTPROB_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                               KNOTPROB_PROGRAM="${PROJECT_BINARY_DIR}/knotprob")
# The time of a test is spent in the library, so optimising the test itself would only slow the build.
target_compile_options(test_support PUBLIC -O0 $<$<BOOL:${KNOTPROB_SANITIZE}>:-fno-sanitize-address-use-after-scope>)

knotprob_source_folders(folders)
list(REMOVE_ITEM folders support regina)
if(KNOTPROB_TEST_FOLDERS)
  set(folders ${KNOTPROB_TEST_FOLDERS})
endif()
add_executable(knotprob_tests)
knotprob_glob_sources(knotprob_tests ${folders})
target_link_libraries(knotprob_tests PRIVATE test_support knotprob_cli)
# With add_dependencies the largest unit would not start to compile until the program was linked.
set_target_properties(knotprob_tests PROPERTIES LINK_DEPENDS $<TARGET_FILE:knotprob>)
foreach(folder IN LISTS folders)
  add_test(NAME ${folder} COMMAND knotprob_tests --gtest_brief=1 ${folder})
  # The longest start first.
  if(folder MATCHES "census|cli|io|names|sample|shadows")
    set_tests_properties(${folder} PROPERTIES COST 100)
  endif()
endforeach()

# Its suites are all slow.
if(NOT KNOTPROB_SANITIZE)
  include(../cmake/Regina.cmake)
  if(Regina_FOUND)
    add_executable(regina_tests)
    knotprob_glob_sources(regina_tests regina)
    target_link_libraries(regina_tests PRIVATE test_support Regina::engine)
    add_test(NAME regina COMMAND regina_tests --gtest_brief=1)
  else()
    add_test(NAME regina COMMAND ${CMAKE_COMMAND} -E echo "Regina's C++ library is not installed")
    set_tests_properties(regina PROPERTIES SKIP_REGULAR_EXPRESSION "not installed")
  endif()
endif()

if(TARGET knotprob_shared)
  set(prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
  add_test(NAME install COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
  set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
  foreach(example tally trefoils)
    set(folder ${PROJECT_SOURCE_DIR}/examples/${example})
    add_test(NAME example_${example} COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${folder} example_${example}
             --build-generator ${CMAKE_GENERATOR} --build-options -DCMAKE_PREFIX_PATH=${prefix}
             -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} --test-command ${example} ${folder}/knots.txt)
    set_tests_properties(example_${example} PROPERTIES FIXTURES_REQUIRED installed)
    # This puts the example among the compile commands, for clang-tidy.
    add_executable(${example}_in_tree EXCLUDE_FROM_ALL ${folder}/main.cpp)
    target_link_libraries(${example}_in_tree PRIVATE knotprob::knotprob)
    set_target_properties(${example}_in_tree PROPERTIES UNITY_BUILD OFF)
  endforeach()
  set_tests_properties(example_tally PROPERTIES PASS_REGULAR_EXPRESSION "3_1: 2 of 4\n4_1: 1 of 4\nL2a1")
  set_tests_properties(example_trefoils PROPERTIES PASS_REGULAR_EXPRESSION "4 crossings: 3_1m is 5 of 276 diagrams")
endif()
