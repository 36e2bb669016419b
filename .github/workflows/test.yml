# The README's test command, which ends with the floors of expected/thresholds.csv.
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
      - run: apt-get update && apt-get install -y --no-install-recommends make
      - uses: actions/checkout@v4
      - run: make setup test
