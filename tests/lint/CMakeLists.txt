psssp_add_pytest(lint_layers ${CMAKE_CURRENT_SOURCE_DIR}/test_layers.py unit)
psssp_add_pytest(lint_conventions ${CMAKE_CURRENT_SOURCE_DIR}/test_conventions.py unit)
