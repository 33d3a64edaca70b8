name: test

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      image: debian:12
      # ThreadSanitizer turns off address randomisation, which the default profile forbids.
      options: --security-opt seccomp=unconfined
    steps:
      - name: Install git, so that the checkout is a repository
        run: |
          apt-get update
          apt-get install -y --no-install-recommends git ca-certificates
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4
      - run: ci/demo
      - run: ci/test
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: logs
          path: build-test/logs/
