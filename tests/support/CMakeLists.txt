find_library(CMOCKA_LIBRARY cmocka REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(psssp_test_support STATIC ${sources})
target_link_libraries(psssp_test_support PUBLIC psssp_fast psssp_reference psssp_generate
                      ${CMOCKA_LIBRARY} ${GMP_LIBRARY})
