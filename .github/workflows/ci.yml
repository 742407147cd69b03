name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # The scripts install what they need with apt, and the tests meet this release's Regina.
    container: debian:12
    timeout-minutes: 30
    steps:
      # Without Git, the checkout would be no repository.
      - run: apt-get update && apt-get install --yes --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  macos:
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # Homebrew lacks RapidCheck, so the scripts take the libraries from conda-forge.
      - run: brew install micromamba
      - run: scripts/test
