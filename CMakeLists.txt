cmake_minimum_required(VERSION 3.21)

file(STRINGS spec/include/psssp.h version_line REGEX "^#define PSSSP_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(psssp VERSION ${version} LANGUAGES C
        DESCRIPTION "Certified shortest paths and transshipment on graphs")

option(PSSSP_PROGRAMS "Build the command-line programs" ${PROJECT_IS_TOP_LEVEL})
option(PSSSP_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(PSSSP_TESTS "Build the tests" OFF)
option(PSSSP_BENCH "Build the benchmark's drivers for LEMON, Boost and igraph" OFF)
option(PSSSP_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(OpenMP REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)

include(cmake/floating-point.cmake)
add_compile_options(-Wall -Wextra -Wconversion
                    $<$<BOOL:${PSSSP_WERROR}>:-Werror>)
# A parent project that names no build type still gets an optimised solver.
add_compile_options($<$<CONFIG:>:-O3>)
add_compile_definitions(_GNU_SOURCE)
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/spec/include)

find_package(ZLIB REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(PNG REQUIRED)

# psssp_spec is all that the two engines share: the model, the formats, the checker and the front.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS spec/*.c formats/*.c oracle/*.c api/*.c)
add_library(psssp_spec STATIC ${sources})
target_link_libraries(psssp_spec PUBLIC ZLIB::ZLIB LibLZMA::LibLZMA PNG::PNG OpenMP::OpenMP_C
                      Threads::Threads m)

add_subdirectory(fast)
if(PSSSP_PROGRAMS OR PSSSP_TESTS)
  add_subdirectory(reference)
  add_subdirectory(cli)
  include(mpi/mpi.cmake OPTIONAL)
endif()
include(cmake/library.cmake)

if(PSSSP_INSTALL)
  include(cmake/install.cmake)
endif()

if(PSSSP_TESTS)
  enable_testing()
  include(cmake/pytest.cmake)
  add_subdirectory(tests)
endif()

if(PSSSP_BENCH)
  add_subdirectory(bench/peers)
endif()
