# Runs every check and test. Pages and Release call it first, so it leaves pushes to main, and tags, to them.
name: Test

on:
  push:
    branches-ignore: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # Debian, as root, is where the scripts can install the browsers and TeX themselves.
    container:
      # Warnings are errors, and each Rust brings new ones. Pages and Release name the same version.
      image: rust:1.95.0-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - uses: actions/cache@v6
        with:
          path: ~/.cache/gray-partitions
          key: wasm-tools-debian-${{ hashFiles('Cargo.lock', 'scripts/setup/wasm-tools.js') }}
      # Some tests run git, and Firefox will not start as root in a home that is another user's.
      - name: Give root the checkout and the home folder
        run: chown -R root "$GITHUB_WORKSPACE" "$HOME"
      - run: .ci/run
