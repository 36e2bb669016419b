# The README's test command, with the downloads, so that it ends with every floor of expected/thresholds.csv.
name: test
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends make zstd
      - uses: actions/checkout@v4
      - run: make setup
      - uses: actions/cache@v4
        with:
          path: data/downloads
          key: downloads-${{ hashFiles('datasets/downloads.ini') }}
      - run: make -j"$(nproc)"
      - run: make data
      - run: make -j"$(nproc)" --output-sync=target test
