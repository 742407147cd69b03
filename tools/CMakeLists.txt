# Built only by scripts/make_large_table.
add_executable(knotprob_pack_table EXCLUDE_FROM_ALL pack_table.cpp)
target_link_libraries(knotprob_pack_table PRIVATE knotprob_library)
