# A tag such as v0.1.0 makes a draft release. Nothing is published to a registry.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

env:
  TAG: ${{ github.ref_name }}

jobs:
  systems:
    runs-on: ubuntu-24.04
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: .ci/systems

  draft:
    needs: systems
    runs-on: ubuntu-24.04
    steps:
      - run: gh release create "$TAG" --repo "$GITHUB_REPOSITORY" --draft --verify-tag --title "$TAG" --notes ""
        env:
          GH_TOKEN: ${{ github.token }}

  build:
    needs: draft
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-24.04, only: "" }
          - { system: ubuntu-24.04-arm, only: --native-only }
          - { system: macos-26, only: --native-only }
          - { system: windows-2025, only: --native-only }
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - run: rustup toolchain install
      - if: matrix.only == ''
        run: rustup target add wasm32-unknown-unknown
      - run: cargo xtask dist --test ${{ matrix.only }}
        env:
          RELEASE_TAG: ${{ github.ref_name }}
      - run: gh release upload "$TAG" --clobber target/dist/*
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
