# The stages are private, so this takes their headers from the source and their code from the installed library.
cmake_minimum_required(VERSION 3.21)
project(graphs LANGUAGES CXX)

find_package(stableridge REQUIRED)
add_executable(graphs graphs.cpp)
target_compile_features(graphs PRIVATE cxx_std_20)
target_include_directories(graphs PRIVATE ../../../cpp)
target_link_libraries(graphs PRIVATE stableridge::core)
