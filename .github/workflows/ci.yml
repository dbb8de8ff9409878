name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        part: [library, types, toolchains, site]
    name: ${{ matrix.part }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      # The runner comes with Chrome, and Ubuntu's Chromium is a snap.
      CHROMIUM_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run ${{ matrix.part }}
