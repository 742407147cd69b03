cmake_minimum_required(VERSION 3.25)
project(tally LANGUAGES CXX)

find_package(knotprob 0.2 REQUIRED)

add_executable(tally main.cpp)
target_link_libraries(tally PRIVATE knotprob::knotprob)
