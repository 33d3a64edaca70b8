psssp_add_pytest(bench_reports ${CMAKE_CURRENT_SOURCE_DIR}/test_reports.py unit)
psssp_add_pytest(artifact_report ${CMAKE_CURRENT_SOURCE_DIR}/test_artifact_report.py artifact)
set_property(TEST bench_reports APPEND PROPERTY ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/bench)
