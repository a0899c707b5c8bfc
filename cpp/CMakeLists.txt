# The core: a static library without Python.

set(core_sources
    api/find_curves.cpp
    base/parallel.cpp
    fields/circle_density.cpp fields/compact_kde.cpp fields/crispy_kde.cpp fields/field.cpp
    fields/gaussian_kde.cpp fields/image.cpp
    fields/jet.cpp fields/lattice.cpp fields/lattice_kde.cpp fields/lattice_spread.cpp fields/mixture.cpp
    fields/polynomial.cpp fields/sample_blocks.cpp fields/spherical_kde.cpp fields/window.cpp
    geometry/linear_algebra.cpp geometry/local_geometry.cpp geometry/survey.cpp
    ridge/cover.cpp ridge/floor.cpp ridge/follower.cpp ridge/network.cpp ridge/tracer.cpp
    solvers/flow_rule.cpp solvers/step_rules.cpp solvers/walk.cpp
    spatial/grid.cpp spatial/locality.cpp spatial/nearest.cpp spatial/pair_counts.cpp spatial/space.cpp
    spatial/sphere.cpp spatial/thinning.cpp spatial/tree.cpp
    sums/dispatch.cpp)
list(TRANSFORM core_sources PREPEND stableridge/)

add_library(core STATIC ${core_sources})
set_target_properties(core PROPERTIES OUTPUT_NAME stableridge_core)
target_include_directories(core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_include_directories(core SYSTEM PRIVATE third_party/eigen)
target_compile_definitions(core PRIVATE EIGEN_DONT_PARALLELIZE)
target_compile_features(core INTERFACE cxx_std_17)

find_package(Threads REQUIRED)
target_link_libraries(core PRIVATE Threads::Threads)
if(STABLERIDGE_OPENMP)
  find_package(OpenMP COMPONENTS CXX)
endif()
if(OpenMP_CXX_FOUND)
  target_link_libraries(core PRIVATE OpenMP::OpenMP_CXX)
endif()

# The hot loops, once for each instruction set.
function(add_loops isa lanes)
  add_library(loops_${isa} OBJECT stableridge/sums/loops.cpp)
  target_include_directories(loops_${isa} PRIVATE .)
  target_compile_definitions(loops_${isa} PRIVATE STABLERIDGE_ISA=${isa} STABLERIDGE_LANES=${lanes})
  set(flags -ffp-contract=fast ${ARGN})
  if(MSVC)
    list(TRANSFORM flags PREPEND /clang:)
  endif()
  target_compile_options(loops_${isa} PRIVATE ${flags})
  target_sources(core PRIVATE $<TARGET_OBJECTS:loops_${isa}>)
endfunction()

add_loops(baseline 2)
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__x86_64__ "" STABLERIDGE_X86)
if(STABLERIDGE_X86)
  add_loops(avx2 4 -mavx2 -mfma)
  add_loops(avx512 8 -mavx2 -mfma -mavx512f)
  target_compile_definitions(core PRIVATE STABLERIDGE_X86)
endif()

configure_file(stableridgeConfig.cmake.in stableridgeConfig.cmake @ONLY)
install(TARGETS core EXPORT stableridgeTargets ARCHIVE DESTINATION lib)
install(DIRECTORY include/ DESTINATION include)
install(EXPORT stableridgeTargets NAMESPACE stableridge:: DESTINATION lib/cmake/stableridge)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/stableridgeConfig.cmake DESTINATION lib/cmake/stableridge)
