find_library(CJSON_LIBRARY cjson REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

# All of a folder but its main, so that other programs and the tests can reach the parts.
function(psssp_add_parts name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c)
  list(FILTER sources EXCLUDE REGEX "/main\\.c$")
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC psssp_spec ${ARGN})
endfunction()

psssp_add_parts(psssp_arguments common ${CJSON_LIBRARY})
psssp_add_parts(psssp_generate generate)
psssp_add_parts(psssp_differential diff psssp_fast psssp_reference psssp_arguments psssp_generate
                ${GMP_LIBRARY})

file(GLOB sources CONFIGURE_DEPENDS solve/*.c picture/*.c)
add_library(psssp_cli OBJECT ${sources})
target_link_libraries(psssp_cli PUBLIC psssp_arguments psssp_generate)

add_executable(psssp ${PROJECT_SOURCE_DIR}/fast/linked.c)
target_link_libraries(psssp PRIVATE psssp_cli psssp_fast)

add_executable(psssp-ref ${PROJECT_SOURCE_DIR}/reference/linked.c)
target_link_libraries(psssp-ref PRIVATE psssp_cli psssp_reference)

# The checker links neither engine, and so no GLPK.
file(GLOB sources CONFIGURE_DEPENDS check/*.c)
add_executable(psssp-check ${sources})
target_link_libraries(psssp-check PRIVATE psssp_arguments)

add_executable(psssp-diff diff/main.c ${PROJECT_SOURCE_DIR}/fast/linked.c)
target_link_libraries(psssp-diff PRIVATE psssp_differential)
