set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

# These folders mirror the sources. Each C file is one cmocka program, with the fast engine behind
# the public API.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS api/test_*.c fast/test_*.c formats/test_*.c
     oracle/test_*.c reference/test_*.c spec/test_*.c)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source} ${PROJECT_SOURCE_DIR}/fast/linked.c)
  target_link_libraries(${name} PRIVATE psssp_test_support)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600)
endforeach()

# The other folders have rules of their own.
file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
