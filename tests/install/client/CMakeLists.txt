# A project outside psssp. It fetches psssp from PSSSP_URL if that is set, and else finds it.
cmake_minimum_required(VERSION 3.21)
project(client C CXX)

if(PSSSP_URL)
  add_compile_options(-ffast-math)
  include(FetchContent)
  FetchContent_Declare(psssp GIT_REPOSITORY ${PSSSP_URL} GIT_TAG main)
  FetchContent_MakeAvailable(psssp)
else()
  find_package(psssp 0.1 REQUIRED COMPONENTS static)
endif()

add_executable(with_shared client.c)
target_link_libraries(with_shared PRIVATE psssp::psssp)

add_executable(with_static client.c)
target_link_libraries(with_static PRIVATE psssp::static)

configure_file(client.c client.cpp COPYONLY)
add_executable(from_cxx ${PROJECT_BINARY_DIR}/client.cpp)
target_link_libraries(from_cxx PRIVATE psssp::psssp)

find_package(OpenMP REQUIRED COMPONENTS C)
add_executable(host host.c)
target_link_libraries(host PRIVATE psssp::psssp OpenMP::OpenMP_C m)
target_compile_definitions(host PRIVATE _GNU_SOURCE)
