name: CI

on:
  pull_request:
  # The release workflow calls this one for every push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      # For the newer versions of Node.
      - uses: mamba-org/setup-micromamba@v2
      # The platform tests use the runner's own browsers.
      - run: google-chrome --version && firefox --version
      - run: .ci/run
