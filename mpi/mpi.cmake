# psssp-mpi, where PETSc is found. Nothing else links MPI, and only the component "mpi" installs it.
option(PSSSP_MPI "Build psssp-mpi if PETSc is found" ON)
find_package(PkgConfig QUIET)
if(PSSSP_MPI AND PkgConfig_FOUND)
  pkg_check_modules(PETSC QUIET IMPORTED_TARGET PETSc>=3.18 mpi-c)
endif()
if(NOT PSSSP_MPI OR NOT PETSC_FOUND)
  return()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS mpi/*.c cli/ranks/*.c)
add_executable(psssp-mpi ${sources} cli/solve/describe.c cli/solve/interrupt.c fast/linked.c)
target_link_libraries(psssp-mpi PRIVATE psssp_arguments psssp_fast PkgConfig::PETSC)
install(TARGETS psssp-mpi COMPONENT mpi EXCLUDE_FROM_ALL)

# `cpack --config mpi-package.cmake` makes its own .deb.
file(CONFIGURE OUTPUT mpi-package.cmake @ONLY CONTENT [[
include("@PROJECT_BINARY_DIR@/CPackConfig.cmake")
set(CPACK_PACKAGE_NAME psssp-mpi)
set(CPACK_PACKAGE_DESCRIPTION "The flow and emd commands of psssp, for one instance over MPI ranks.")
set(CPACK_INSTALL_CMAKE_PROJECTS "@PROJECT_BINARY_DIR@;psssp;mpi;/")
set(CPACK_DEBIAN_PACKAGE_DEPENDS mpi-default-bin)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS psssp)
]])
