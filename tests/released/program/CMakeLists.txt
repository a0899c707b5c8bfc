cmake_minimum_required(VERSION 3.21)
project(released LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
find_package(stableridge CONFIG REQUIRED)
foreach(release 99258cc c47d3c4)
  add_executable(${release} ${release}.cpp)
  target_link_libraries(${release} PRIVATE stableridge::core)
endforeach()
