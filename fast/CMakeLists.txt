file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(psssp_fast STATIC ${sources})
target_link_libraries(psssp_fast PUBLIC psssp_spec)
