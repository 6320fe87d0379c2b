name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Lints and the saved compiler messages belong to one version of Rust.
      - run: rustup default 1.95.0
      - run: .ci/run

  systems:
    strategy:
      fail-fast: false
      matrix:
        # The macOS runner is an Arm machine.
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      # Each crate's licences are symbolic links, which Git for Windows would check out as text.
      - run: git config --global core.symlinks true
      - uses: actions/checkout@v4
      - run: rustup default 1.95.0
      - run: cargo test --locked --workspace --all-features
      - run: cargo test --locked --release -p lexgen-tests --features rayon --test front_ends

  cross:
    strategy:
      fail-fast: false
      matrix:
        check: [minimum-rust, minimal-versions, wasm32, aarch64, i686]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - if: matrix.check == 'aarch64' || matrix.check == 'i686'
        run: sudo apt-get update && sudo apt-get install --yes qemu-user gcc-${{ matrix.check }}-linux-gnu
      - run: .ci/cross ${{ matrix.check }}
