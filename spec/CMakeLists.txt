# psssp_spec is all that the two implementations share, with the checker that judges them.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c
     ${PROJECT_SOURCE_DIR}/oracle/kernel/*.c ${PROJECT_SOURCE_DIR}/oracle/check/*.c)
add_library(psssp_spec STATIC ${sources})
target_link_libraries(psssp_spec PUBLIC ZLIB::ZLIB LibLZMA::LibLZMA PNG::PNG OpenMP::OpenMP_C
                      Threads::Threads m)
