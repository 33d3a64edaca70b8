# Each C file is one cmocka program, which may use the parts of psssp-diff.
file(GLOB sources CONFIGURE_DEPENDS test_*.c)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source} ${PROJECT_SOURCE_DIR}/fast/linked.c)
  target_link_libraries(${name} PRIVATE psssp_differential psssp_test_support)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES LABELS differential TIMEOUT 600)
endforeach()

add_test(NAME diff_300_cases COMMAND psssp-diff --cases 300 --junit psssp-diff.xml)
add_test(NAME diff_directed_cases COMMAND psssp-diff --directed --cases 300)
set_tests_properties(diff_300_cases diff_directed_cases PROPERTIES LABELS differential TIMEOUT 900)

# Spanners stay sparse when 17-digit weights fill the unit (4713), and beside infinite ones (4155).
foreach(case 4155 4713)
  add_test(NAME diff_spanner_${case}
           COMMAND psssp-diff --first-case ${case} --cases 1 --only spanner)
  set_tests_properties(diff_spanner_${case} PROPERTIES LABELS differential)
endforeach()

psssp_add_pytest(diff_program ${CMAKE_CURRENT_SOURCE_DIR}/test_diff_program.py differential)
