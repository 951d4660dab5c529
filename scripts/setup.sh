# Finds or installs the tools that build.sh needs. Written for the bash 3.2 of macOS too.

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
has_package() { [ "$(dpkg-query --show --showformat '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

have cargo || fail "Rust is not installed. Get it from https://rustup.rs and run this again."
have npm || fail "Node.js is not installed. Get version 20 or later from https://nodejs.org and run this again."
[ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "Node.js $(node -v) is too old; 20 or later is needed."

apt_install() {
  local sudo="" answer=""
  if [ "$(id -u)" -ne 0 ]; then
    if [ -t 0 ] && have sudo; then
      read -r -p "Install $* with sudo apt-get? [y/N] " answer
    fi
    [[ "$answer" == [yY]* ]] || fail "Some packages are missing. Run: sudo apt-get install $*"
    sudo=sudo
  fi
  say "Installing with apt-get: $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Rust links build scripts and macros with the system's C compiler, which rustup does not bring.
need_linker() {
  if have apt-get && ! { have cc && has_package libc6-dev; }; then apt_install gcc libc6-dev; fi
  have cc || fail "Rust needs a C compiler as its linker. Install one, so that cc is on the PATH."
}

need_node_modules() {
  npm ls --include=dev --global=false >/dev/null 2>&1 && return
  say "Installing the npm packages into node_modules/"
  # Without --ignore-scripts, npm would run `prepare`, which is this build.
  npm ci --include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  have rustup || fail "rustfmt and clippy are needed. Install them the way you installed Rust."
  say "Installing rustfmt and clippy with rustup"
  rustup component add rustfmt clippy
}

need_browser() {
  need_node_modules
  node scripts/chromium.mjs >/dev/null && return
  # Ubuntu's package is a stub that installs a snap.
  if grep -qsx 'ID=debian' /etc/os-release; then
    apt_install chromium
  else
    say "Installing Playwright's Chromium into its cache (set CHROMIUM to use a browser of your own)"
    npx playwright install --no-shell chromium
    # The system libraries that it loads. Only root can add them unasked; a failed launch lists them for anyone else.
    if have apt-get && [ "$(id -u)" -eq 0 ]; then npx playwright install-deps chromium; fi
  fi
}

# need_program COMMAND APT_PACKAGE BREW_PACKAGE
need_program() {
  have "$1" && return
  if have apt-get; then
    apt_install "$2"
  elif have brew; then
    say "Installing $3 with Homebrew"
    brew install "$3"
  else
    fail "The tests need $3. Install it, so that $1 is on the PATH."
  fi
}

# A PPTX sets its words in Arial. Without a font of the same widths, Impress breaks its lines elsewhere.
# macOS has Arial itself.
need_arial() {
  [ "$(uname)" != Darwin ] || return 0
  need_program fc-match fontconfig fontconfig
  case "$(fc-match --format '%{family}' Arial)" in
    Arial* | Arimo* | "Liberation Sans"*) return ;;
  esac
  have apt-get || fail "The tests need Arial, or a font of the same widths. Install Liberation Sans."
  apt_install fonts-liberation
}

# The page leaves these scripts to the system's fonts. With none, their test would measure empty boxes.
need_hebrew_and_arabic() {
  [ "$(uname)" != Darwin ] || return 0
  need_program fc-list fontconfig fontconfig
  [ -z "$(fc-list :lang=he)" ] || [ -z "$(fc-list :lang=ar)" ] || return 0
  have apt-get || fail "The tests need a font for Hebrew and Arabic. Install DejaVu Sans."
  apt_install fonts-dejavu-core
}

# Debian's soffice comes with any part of LibreOffice, and only Impress opens a PPTX.
need_impress() {
  need_program soffice libreoffice-impress libreoffice
  if has_package libreoffice-core && ! has_package libreoffice-impress; then apt_install libreoffice-impress; fi
}

need_python_pptx() {
  local version=1.0.2
  need_program python3 python3 python
  PYTHONPATH=target/python python3 -c "import pptx; assert pptx.__version__ == '$version'" 2>/dev/null && return
  if ! python3 -m pip --version >/dev/null 2>&1; then
    have apt-get || fail "The tests need pip for python3."
    apt_install python3-pip
  fi
  say "Installing python-pptx into target/python"
  # A pip that is set to install for the user, or only into a virtual environment, would refuse --target.
  PIP_ROOT_USER_ACTION=ignore PIP_USER=0 PIP_REQUIRE_VIRTUALENV=0 \
    python3 -m pip install --quiet --disable-pip-version-check --upgrade --target target/python "python-pptx==$version"
}

# The tests open each export in a program other than ours.
need_readers() {
  local program
  for program in pdftotext pdftoppm pdfinfo pdffonts pdfimages pdftohtml; do need_program $program poppler-utils poppler; done
  for program in ffmpeg ffprobe; do need_program $program ffmpeg ffmpeg; done
  need_impress
  need_arial
  need_hebrew_and_arabic
  need_python_pptx
}
