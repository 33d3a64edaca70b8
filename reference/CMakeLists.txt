find_library(GLPK_LIBRARY glpk REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(psssp_reference STATIC ${sources})
target_link_libraries(psssp_reference PUBLIC psssp_spec ${GLPK_LIBRARY})
