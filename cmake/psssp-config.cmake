# find_package(psssp) gives psssp::psssp, the shared library. It also gives psssp::static where the
# libraries that the archive needs are installed; ask for the component "static" to insist on it.
include("${CMAKE_CURRENT_LIST_DIR}/psssp-shared.cmake")

find_package(ZLIB QUIET)
find_package(LibLZMA QUIET)
find_package(PNG QUIET)
if(TARGET ZLIB::ZLIB AND TARGET LibLZMA::LibLZMA AND TARGET PNG::PNG)
  include("${CMAKE_CURRENT_LIST_DIR}/psssp-static.cmake")
  set(psssp_static_FOUND TRUE)
elseif(psssp_FIND_REQUIRED_static)
  set(psssp_FOUND FALSE)
  set(psssp_NOT_FOUND_MESSAGE "psssp::static needs zlib1g-dev, liblzma-dev and libpng-dev")
endif()
