if(NOT PSSSP_PROGRAMS AND NOT PSSSP_TESTS)
  return()
endif()

# The checker links neither engine, and so no GLPK.
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/psssp_check.c)
  add_executable(psssp-check psssp_check.c)
  target_link_libraries(psssp-check PRIVATE psssp_spec)
endif()

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/diff/main.c)
  file(GLOB sources CONFIGURE_DEPENDS diff/*.c)
  add_executable(psssp-diff ${sources})
  target_link_libraries(psssp-diff PRIVATE psssp_fast psssp_reference)
endif()
