# The linker sends some calls inside the library through the test's own stand-ins.
function(add_wrapping_test name)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE psssp_test_support)
  list(TRANSFORM ARGN PREPEND LINKER:--wrap= OUTPUT_VARIABLE wraps)
  target_link_options(${name} PRIVATE ${wraps})
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600)
endfunction()

add_wrapping_test(test_paper_alone path_layout_build paths_lower_once paths_sssp exact_solve
                  exact_finish heaviest_forest leaves_peel partition_build)
add_wrapping_test(test_paper_whirls transship)
