# The core: a static library without Python.

file(GLOB core_sources CONFIGURE_DEPENDS stableridge/*/*.cpp)
list(FILTER core_sources EXCLUDE REGEX "sums/loops.cpp$")

add_library(core STATIC ${core_sources})
set_target_properties(core PROPERTIES OUTPUT_NAME stableridge_core)
target_include_directories(core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_include_directories(core SYSTEM PRIVATE third_party/eigen)
target_compile_definitions(core PRIVATE EIGEN_DONT_PARALLELIZE)
target_compile_features(core INTERFACE cxx_std_17)

# The weights become lists of 32-bit words, for line_map/layers.cpp to include.
foreach(kind pictures stacks)
  set(weights ${CMAKE_CURRENT_SOURCE_DIR}/stableridge/line_map/${kind}.weights)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${weights})
  file(READ ${weights} words HEX)
  string(REGEX REPLACE "(..)(..)(..)(..)" "0x\\4\\3\\2\\1,\n" words "${words}")
  file(CONFIGURE OUTPUT weights/${kind}.weights.inc CONTENT "${words}")
endforeach()
target_include_directories(core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/weights)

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
