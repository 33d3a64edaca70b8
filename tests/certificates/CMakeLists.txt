# Tests on the frozen certificates of v1/ and v2/. They never change: every release accepts them.
foreach(name test_frozen test_tamper)
  add_executable(${name} ${name}.c frozen.c)
  target_compile_definitions(${name} PRIVATE FROZEN_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE psssp_test_support)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600)
endforeach()

psssp_add_pytest(cli_check ${CMAKE_CURRENT_SOURCE_DIR}/test_psssp_check.py cli)
