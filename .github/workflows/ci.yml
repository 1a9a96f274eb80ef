name: CI

on:
  pull_request:
  # On main, release.yml calls this.
  workflow_call:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu has neither browser as a plain package.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        # The tests build the readers of earlier releases from the history.
        with: { fetch-depth: 0 }
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # Firefox will not run as root in a home that another user owns.
      - run: chown root "$HOME"
      # Without it, the tests on the other versions of Node and Bun would be skipped.
      - uses: mamba-org/setup-micromamba@v2
        with: { init-shell: none, generate-run-shell: false, post-cleanup: none }
      - run: micromamba --version
      - run: .ci/run
