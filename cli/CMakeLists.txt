if(NOT PSSSP_PROGRAMS AND NOT PSSSP_TESTS)
  return()
endif()
find_library(CJSON_LIBRARY cjson REQUIRED)

# The parsing of arguments, which psssp-check and psssp-diff use too.
add_library(psssp_arguments STATIC arguments.c vertex_list.c)
target_link_libraries(psssp_arguments PUBLIC psssp_spec)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/cli/(arguments|vertex_list)\\.c$")
add_library(psssp_cli OBJECT ${sources})
target_link_libraries(psssp_cli PUBLIC psssp_arguments ${CJSON_LIBRARY})

add_executable(psssp ${PROJECT_SOURCE_DIR}/fast/linked.c)
target_link_libraries(psssp PRIVATE psssp_cli psssp_fast)

add_executable(psssp-ref ${PROJECT_SOURCE_DIR}/reference/linked.c)
target_link_libraries(psssp-ref PRIVATE psssp_cli psssp_reference)
