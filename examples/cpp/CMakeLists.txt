# cmake -S . -B build -Dstableridge_DIR="$(python -c 'import stableridge; print(stableridge.get_cmake_dir())')"
cmake_minimum_required(VERSION 3.21)
project(ridge_example LANGUAGES CXX)

find_package(stableridge CONFIG REQUIRED)
add_executable(ring ring.cpp)
target_link_libraries(ring PRIVATE stableridge::core)
