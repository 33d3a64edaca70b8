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
add_executable(psssp-mpi ${sources} cli/solve/describe.c cli/solve/interrupt.c)
target_link_libraries(psssp-mpi PRIVATE psssp_arguments psssp_fast PkgConfig::PETSC)
install(TARGETS psssp-mpi COMPONENT mpi EXCLUDE_FROM_ALL)
