# shellcheck shell=bash
# For the scripts beside this one: installs Rust if it is missing, and defines `install`.

# Installs Debian's packages.
install() {
  [ $# -gt 0 ] || return 0
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
if ! command -v cargo >/dev/null; then
  command -v curl >/dev/null || install curl ca-certificates
  curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --default-toolchain none --no-modify-path
fi
if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
  # Installs the toolchain and the components that rust-toolchain.toml names.
  rustup toolchain install
  rustup component add rustfmt clippy
fi
command -v c++ >/dev/null || install g++

# Neither is of use to a build that is made once, and both cost time.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false
