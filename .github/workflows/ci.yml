# Every check that a change must pass.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    # `.ci/run` installs Debian's browsers. Ubuntu's are snaps, which cannot open the page.
    container: debian:12
    timeout-minutes: 60
    steps:
      - name: Install what the checkout needs
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends git ca-certificates curl bzip2
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # For actionlint.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run
        env:
          # The runner's own belongs to another user, which rustup and pip object to.
          HOME: /root
