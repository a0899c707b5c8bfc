cmake_minimum_required(VERSION 3.21)
project(released LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
find_package(stableridge CONFIG REQUIRED)
add_executable(99258cc 99258cc.cpp)
target_link_libraries(99258cc PRIVATE stableridge::core)
