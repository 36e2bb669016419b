# The checks that are too slow for every push.
name: weekly
on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:
permissions:
  contents: read
jobs:
  slow:
    strategy:
      fail-fast: false
      matrix:
        goals: [data test-lm, test-bindings test-packages, test-arm, test-new-gnuplot]
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 360
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends make git ca-certificates curl bzip2
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - if: matrix.goals == 'test-new-gnuplot'
        uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: make -j4 setup ${{ matrix.goals }}
