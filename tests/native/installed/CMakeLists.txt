cmake_minimum_required(VERSION 3.21)
project(installed LANGUAGES CXX)

find_package(stableridge CONFIG REQUIRED)
add_executable(installed installed.cpp)
target_link_libraries(installed PRIVATE stableridge::core)
