psssp_add_pytest(artifact_report ${CMAKE_CURRENT_SOURCE_DIR}/test_artifact_report.py artifact)
