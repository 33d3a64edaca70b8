# The linker sends the sequential and exact solvers through the test's own stand-ins.
add_executable(test_paper_alone test_paper_alone.c)
target_link_libraries(test_paper_alone PRIVATE psssp_test_support)
foreach(name path_layout_build paths_lower_once paths_sssp exact_solve exact_finish heaviest_forest
        leaves_peel partition_build)
  target_link_options(test_paper_alone PRIVATE LINKER:--wrap=${name})
endforeach()
add_test(NAME test_paper_alone COMMAND test_paper_alone)
set_tests_properties(test_paper_alone PROPERTIES LABELS unit TIMEOUT 600)
