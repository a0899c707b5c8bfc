cmake_minimum_required(VERSION 3.21)
project(answers LANGUAGES CXX)

set(CMAKE_BUILD_TYPE Release)
set(STABLERIDGE_PYTHON OFF CACHE BOOL "")
add_subdirectory(../.. stableridge)
add_executable(answers answers.cpp)
target_compile_features(answers PRIVATE cxx_std_20)
target_link_libraries(answers PRIVATE core)
