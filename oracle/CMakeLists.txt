if(NOT PSSSP_PROGRAMS AND NOT PSSSP_TESTS)
  return()
endif()

# The checker links neither engine, and so no GLPK.
find_library(CJSON_LIBRARY cjson REQUIRED)
add_executable(psssp-check psssp_check.c ../cli/files.c ../cli/flags.c ../cli/progress.c
               ../cli/report.c)
target_link_libraries(psssp-check PRIVATE psssp_arguments ${CJSON_LIBRARY})

# All of psssp-diff but its main, so that tests can reach the parts.
find_library(GMP_LIBRARY gmp REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS diff/*.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
add_library(psssp_differential STATIC ${sources})
target_link_libraries(psssp_differential PUBLIC psssp_fast psssp_reference psssp_arguments
                      ${GMP_LIBRARY})

add_executable(psssp-diff diff/main.c)
target_link_libraries(psssp-diff PRIVATE psssp_differential)
