# What the commands share, as a library so that tests can link it.
add_library(knotprob_cli STATIC)
knotprob_glob_sources(knotprob_cli common)
target_link_libraries(knotprob_cli PUBLIC knotprob_library)

add_executable(knotprob main.cpp parser.cpp)
knotprob_glob_sources(knotprob commands usage)
target_link_libraries(knotprob PRIVATE knotprob_cli CLI11::CLI11)
target_compile_definitions(knotprob PRIVATE KNOTPROB_VERSION="${PROJECT_VERSION}")
set_target_properties(knotprob PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The only file that includes CLI11, which is slow to optimise and runs once.
set_source_files_properties(parser.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

# The man page and the completions, laid out as under `share/`.
if(NOT CMAKE_CROSSCOMPILING AND NOT KNOTPROB_SANITIZE)
  set(share ${PROJECT_BINARY_DIR}/share)
  file(MAKE_DIRECTORY ${share}/man/man1 ${share}/bash-completion/completions ${share}/zsh/site-functions)
  add_custom_command(TARGET knotprob POST_BUILD VERBATIM
                     COMMAND knotprob manual > ${share}/man/man1/knotprob.1
                     COMMAND knotprob completion bash > ${share}/bash-completion/completions/knotprob
                     COMMAND knotprob completion zsh > ${share}/zsh/site-functions/_knotprob)
  if(SKBUILD)
    install(DIRECTORY ${share} DESTINATION ${SKBUILD_DATA_DIR})
  else()
    include(GNUInstallDirs)
    install(DIRECTORY ${share}/ TYPE DATA)
  endif()
endif()
