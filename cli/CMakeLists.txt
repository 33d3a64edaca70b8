if(NOT PSSSP_PROGRAMS AND NOT PSSSP_TESTS)
  return()
endif()

# The flag parser, which psssp-check and psssp-diff use too.
add_library(psssp_arguments STATIC arguments.c)
target_link_libraries(psssp_arguments PUBLIC psssp_spec)
