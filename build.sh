#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

case "${1:-}" in
  test)
    cargo fmt --check
    cargo clippy --all-targets -- -D warnings
    cargo test
    ;;
  *)
    echo "usage: ./build.sh test" >&2
    exit 2
    ;;
esac
