# Sets Regina_FOUND, and if so defines Regina::engine in the current directory. Regina is a peer for tests and benchmarks.

find_path(REGINA_INCLUDE_DIR regina-config.h PATH_SUFFIXES regina-normal regina)
find_library(REGINA_LIBRARY regina-engine)
find_package(LibXml2 QUIET)

if(REGINA_INCLUDE_DIR AND REGINA_LIBRARY AND LibXml2_FOUND)
  set(Regina_FOUND TRUE)
  add_library(Regina::engine INTERFACE IMPORTED)
  target_include_directories(Regina::engine INTERFACE ${REGINA_INCLUDE_DIR})
  target_link_libraries(Regina::engine INTERFACE ${REGINA_LIBRARY} LibXml2::LibXml2 gmpxx gmp)
endif()
