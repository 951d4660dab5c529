#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
source scripts/setup.sh
source scripts/wasm.sh

usage() {
  cat <<'TEXT'
usage: ./build.sh [command]

  (none)   build dist/
  dev      build dist/ quickly, without optimising
  format   format the Rust and the TypeScript
  lint     check formatting, lints and types
  serve    build dist/ and serve it on localhost (PORT chooses the port)
  test     lint, then run the Rust and browser tests
  quick    run the Rust tests or, given names, those browser tests on a dev build
  bench    build dist/ and run the benchmarks
TEXT
}

build() {
  need_node_modules
  build_wasm "$1"
  node scripts/bundle.mjs "$1"
}

# `cargo fmt` alone misses the modules that a `register!` macro declares.
format_rust() {
  find src typeset examples tests -name '*.rs' -exec rustfmt --edition 2024 "$@" {} +
}

# After a build, because the TypeScript is checked against the types in pkg/ and dist/.
lint() {
  need_linters
  format_rust --check
  npx biome ci --error-on-warnings
  npx tsc
  cargo clippy --locked --all-targets -- -D warnings
  lint_wasm
}

command=${1:-release}
[ $# -eq 0 ] || shift
case "$command" in
  release | dev)
    build "$command"
    ;;
  serve)
    build release
    exec node scripts/serve.mjs
    ;;
  format)
    need_node_modules
    need_linters
    format_rust
    npx biome check --write
    ;;
  lint)
    build dev
    lint
    ;;
  test)
    need_browser
    need_readers
    build release
    lint
    cargo test --locked
    npx playwright test "$@"
    ;;
  quick)
    if [ $# -eq 0 ]; then
      need_linker
      cargo test --locked --lib --test it
    else
      need_browser
      need_readers
      build dev
      npx playwright test "$@"
    fi
    ;;
  bench)
    need_browser
    build release
    exec node bench/run.mjs "$@"
    ;;
  help | -h | --help)
    usage
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac
