# Each folder of C++ files becomes one program, bench_FOLDER, linked to the library and to Regina.

include(../cmake/Regina.cmake)
if(NOT Regina_FOUND)
  message(FATAL_ERROR "The benchmarks need Regina's C++ library.")
endif()

knotprob_source_folders(folders)
foreach(folder IN LISTS folders)
  add_executable(bench_${folder})
  knotprob_glob_sources(bench_${folder} ${folder})
  target_link_libraries(bench_${folder} PRIVATE knotprob_library Regina::engine)
endforeach()
