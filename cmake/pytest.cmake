# Debian's python3-* packages serve /usr/bin/python3, which need not be the first on the PATH.
find_program(PSSSP_PYTHON python3 HINTS /usr/bin REQUIRED)

# Runs a file with pytest, with PSSSP_BUILD naming the build folder. A file that skips itself
# whole, as it does without PSSSP_DATA, is reported as skipped.
function(psssp_add_pytest name file label)
  add_test(NAME ${name} COMMAND ${PSSSP_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${file})
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 900 SKIP_RETURN_CODE 5
                       ENVIRONMENT PSSSP_BUILD=${PROJECT_BINARY_DIR})
endfunction()
