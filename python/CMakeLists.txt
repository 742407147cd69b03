find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_core NB_SUPPRESS_WARNINGS)
knotprob_glob_sources(_core bindings)
target_link_libraries(_core PRIVATE knotprob_library)
target_compile_definitions(_core PRIVATE KNOTPROB_VERSION="${PROJECT_VERSION}")
# The library's symbols stay inside the module, so that they cannot meet those of another copy.
target_link_options(_core PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
set_target_properties(nanobind-static PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(nanobind-static PRIVATE -w)

if(SKBUILD)
  install(TARGETS _core LIBRARY DESTINATION knotprob)
  install(TARGETS knotprob RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

# Otherwise this directory of the build holds the package, as links to its sources, and can go on PYTHONPATH.
set(package ${CMAKE_CURRENT_BINARY_DIR}/knotprob)
set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
file(MAKE_DIRECTORY ${package})
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/knotprob knotprob/*)
list(REMOVE_ITEM entries __pycache__)
foreach(entry IN LISTS entries)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/knotprob/${entry} ${package}/${entry} SYMBOLIC)
endforeach()
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
file(CREATE_LINK ${PROJECT_BINARY_DIR}/knotprob ${CMAKE_CURRENT_BINARY_DIR}/bin/knotprob SYMBOLIC)

if(KNOTPROB_BUILD_TESTS)
  add_test(NAME python COMMAND Python::Interpreter -m pytest WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(python PROPERTIES COST 1000 ENVIRONMENT_MODIFICATION
                       "PYTHONPATH=set:${CMAKE_CURRENT_BINARY_DIR};PATH=path_list_prepend:${PROJECT_BINARY_DIR}")
endif()
