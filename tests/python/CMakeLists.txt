# The package runs from the checkout against the library just built. The pip test builds its own.
foreach(name python_peers python_interface python_pip)
  psssp_add_pytest(${name} ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.py python)
endforeach()
set_property(TEST python_peers python_interface APPEND PROPERTY ENVIRONMENT
             PYTHONPATH=${PROJECT_SOURCE_DIR}/python PSSSP_LIBRARY=$<TARGET_FILE:psssp_shared>)
