# Compiles the crate into pkg/: the wasm file, its JavaScript bindings and their types.

WASM=wasm32-unknown-unknown

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM)" ]; }
has_debian_rust() { dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; }
debian_tool() { dpkg -L "$1" | grep "/bin/$2\$" | sed -n 1p; }

# Where rustup cannot add the target, Debian's compiler builds the standard library from source.
need_wasm_toolchain() {
  need_linker
  if has_wasm_target || has_debian_rust; then return; fi
  if have rustup; then
    say "Adding the $WASM target with rustup"
    rustup target add $WASM && return
  fi
  grep -qsx 'ID=debian' /etc/os-release ||
    fail "Rust's $WASM target is missing and could not be added. With a network, run: rustup target add $WASM"
  say "rustup could not add the target; using Debian's Rust and the source of its standard library instead"
  apt_install rustc-web cargo-web rust-web-src
}

# wasm_cargo SUBCOMMAND [ARGUMENT...]
wasm_cargo() {
  local subcommand=$1 flags=(--locked --lib --target $WASM --target-dir target/wasm) driver linker
  shift
  if has_wasm_target; then
    cargo "$subcommand" "${flags[@]}" "$@"
    return
  fi
  # Debian's compiler ships no linker for wasm; rustup's does.
  linker=$(find "$(rustc --print sysroot)/lib/rustlib" -name rust-lld | sed -n 1p)
  [ -n "$linker" ] || fail "No linker for wasm was found. Install Rust from https://rustup.rs and run this again."
  driver=$(debian_tool cargo-web cargo)
  # Called directly: through cargo, the clippy of the other toolchain would be found first.
  [ "$subcommand" != clippy ] || driver=$(debian_tool rust-web-clippy cargo-clippy)
  CARGO=$(debian_tool cargo-web cargo) RUSTC=$(debian_tool rustc-web rustc) RUSTC_BOOTSTRAP=1 \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker \
    "$driver" "$subcommand" "${flags[@]}" -Zbuild-std=std,panic_abort "$@"
}

lint_wasm() {
  need_wasm_toolchain
  has_wasm_target || dpkg -s rust-web-clippy >/dev/null 2>&1 || apt_install rust-web-clippy
  wasm_cargo clippy -- -D warnings
}

# Sets `bindgen` to a wasm-bindgen of exactly the crate's version.
need_bindgen() {
  local version root
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  root=${XDG_CACHE_HOME:-$HOME/.cache}/roundsmith/wasm-bindgen-$version
  for bindgen in wasm-bindgen "$root/bin/wasm-bindgen"; do
    [ "$("$bindgen" --version 2>/dev/null)" != "wasm-bindgen $version" ] || return 0
  done
  say "Installing wasm-bindgen $version into $root (once; about two minutes)"
  cargo install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --root "$root" --debug --quiet
}

# build_wasm dev|release
build_wasm() {
  local bindgen compiled stamp
  need_wasm_toolchain
  need_bindgen
  if [ "$1" = release ]; then
    # A browser compiles each function when it first runs. Without these bounds, inlining merges whole
    # chapters into one function and unrolling makes the page larger, and the first picture waits for both.
    wasm_cargo rustc --release -- -Cllvm-args=-inline-max-stacksize=128 -Cllvm-args=-inline-threshold=15 \
      -Cllvm-args=-inlinehint-threshold=60 -Cllvm-args=-unroll-runtime=false
    compiled=target/wasm/$WASM/release/roundsmith.wasm
  else
    wasm_cargo build
    compiled=target/wasm/$WASM/debug/roundsmith.wasm
  fi

  stamp=$(cat "$compiled" scripts/wasm.sh package-lock.json | cksum)
  [ "$stamp" != "$(cat pkg/stamp 2>/dev/null)" ] || return 0
  rm -rf pkg
  "$bindgen" "$compiled" --out-dir pkg --target web --omit-default-module-path --ts-typed-array-buffers \
    --experimental-reset-state-function
  if [ "$1" = release ]; then
    say "Optimising the wasm"
    # Sorting by name puts the copies of a generic function side by side, where gzip finds what they share.
    npx wasm-opt pkg/roundsmith_bg.wasm -o pkg/roundsmith_bg.wasm -O2 \
      --one-caller-inline-max-function-size=20 --reorder-functions-by-name --strip-debug --strip-producers
  fi
  echo "$stamp" >pkg/stamp
}
