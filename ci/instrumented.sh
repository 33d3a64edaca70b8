# shellcheck shell=bash
# What ci/sanitize and ci/coverage share: a build with instrumentation, and the tests fit for it.

JOBS=${JOBS:-$(nproc)}
export OMP_WAIT_POLICY=passive

# usage: configure FOLDER FLAGS [CMAKE_ARGUMENT...]
configure() {
  cmake -G Ninja -B "$1" -DCMAKE_BUILD_TYPE=Instrumented -DCMAKE_C_FLAGS="$2" -DPSSSP_TESTS=ON \
    -DPSSSP_MPI=OFF "${@:3}" > /dev/null
}

# usage: build FOLDER [TARGET...]
build() {
  ninja -C "$1" -j "$JOBS" --quiet "${@:2}"
}

# Real data and the long seeded runs would take too long, so a shorter differential run stands in,
# and test_concurrent stands in for cli_threads. The tests of installation and of Python build a
# library of their own, with no instrumentation, and those of reports and linters run none of it.
# usage: run_suite FOLDER
run_suite() {
  env -u PSSSP_DATA ctest --test-dir "$1" -j "$JOBS" --output-on-failure --no-tests=error \
    --exclude-regex '_(data|property)$|^diff_.*_cases$|^(cli_threads|.*_reports?|lint_.*)$' \
    --label-exclude '^(data|install|python)$'
  "$1/bin/psssp-diff" --seed 2 --cases 60 --jobs "$JOBS" --quiet --save "$1/failures"
  "$1/bin/psssp-diff" --directed --seed 2 --cases 100 --jobs "$JOBS" --quiet --save "$1/failures"
}
