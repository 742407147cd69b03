# Gets what is missing: with apt where that is allowed, else from conda-forge into build/, else it says what to install.

installers=${KNOTPROB_INSTALLERS-apt conda}
own_environment=$root/build/conda

# column N ROWS: the names in one column of needs.txt.
column() {
  awk -v n="$1" 'NF && $n != "-" && !seen[$n]++ { gsub(",", " ", $n); printf "%s%s", gap, $n; gap = " " }' <<<"$2"
}

# Debian's libraries are of no use to conda's compiler.
can_use_apt() {
  local compiler
  compiler=$(type -P "${CXX:-c++}" || true)
  [[ $installers == *apt* && ! -d ${compiler%/*}/../conda-meta ]] && type -P apt-get >/dev/null || return 1
  [[ $(id -u) == 0 ]] && return 0
  type -P sudo >/dev/null || return 1
  # Only a member of one of these groups is asked for a password: a cluster reports the others to its administrators.
  sudo -n -l apt-get >/dev/null 2>&1 || { id -Gn | grep -qwE 'sudo|admin|wheel' && sudo -v; }
}

install_with_apt() {
  local packages apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
  [[ $(id -u) == 0 ]] || apt=(sudo "${apt[@]}")
  read -ra packages <<<"$(column 4 "$1")"
  echo "Installing ${packages[*]}"
  "${apt[@]}" update || echo "Could not update the lists of packages; trying those at hand."
  "${apt[@]}" install --yes --no-install-recommends "${packages[@]}" || echo "apt-get could not install them."
}

# In a user's shell these are often functions, and then a variable has the program.
find_conda() {
  local program
  [[ $installers == *conda* ]] || return 1
  for program in micromamba "${MAMBA_EXE:-}" mamba conda "${CONDA_EXE:-}"; do
    type -P "$program" && return 0
  done
  return 1
}

# The packages of environment.yml, as words such as `fmt>=9.1`.
environment_packages() { sed -n '/^dependencies:/,$s/^  - //p' "$root/environment.yml" | tr -d ' ' | tr '\n' ' '; }

# make_environment FOLDER PACKAGES, unless it is there. An environment cannot be moved, so its place is recorded too.
make_environment() {
  local conda packages
  holds "$1/made-with" "$1 $2" && return 0
  if ! conda=$(find_conda); then
    echo "This needs micromamba, mamba or conda, to install from conda-forge: $2"
    return 1
  fi
  read -ra packages <<<"$2"
  echo "Installing from conda-forge into $1"
  rm -rf "$1"
  "$conda" create --yes --quiet --prefix "$1" --override-channels --channel conda-forge "${packages[@]}" || return 1
  echo "$1 $2" >"$1/made-with"
}

enter_environment() {
  local script
  [[ ${CONDA_PREFIX:-} != "$1" ]] || return 0
  unset CC CXX CMAKE_PREFIX_PATH
  export CONDA_PREFIX=$1 PATH=$1/bin:$PATH
  set +eu
  for script in "$1"/etc/conda/activate.d/*.sh; do
    # shellcheck source=/dev/null
    [[ ! -f $script ]] || source "$script" >&2
  done
  set -eu
}

is_in_conda_forge() { awk 'NF && $5 == "-" { exit 1 }' <<<"$1"; }

say_what_to_install() {
  echo "Missing, or too old: $(column 3 "$1")."
  if [[ ! -s $probe/found ]]; then echo "No library can be found until CMake 3.25, Ninja and a C++20 compiler work."; fi
  if is_in_conda_forge "$1"; then
    echo "With no root, on any system: install micromamba or conda, and run this again."
  fi
  echo "On Debian 12 or later, as root: apt-get install $(column 4 "$1")"
  if [[ $(uname) == Darwin ]]; then
    echo "With Homebrew, after xcode-select --install: brew install $(column 6 "$1")"
    awk 'NF && $2 != "compiler" && $6 == "-" { print "Homebrew has no " $3 "." }' <<<"$1"
  fi
  echo "See docs/installing.md for the versions, and $probe/log for what CMake saw."
}

without_extras() { grep -v '^extra ' <<<"$1" || true; }

provide() {
  local missing
  if [[ -f $own_environment/made-with ]]; then
    make_environment "$own_environment" "$(environment_packages)"
    enter_environment "$own_environment"
  fi
  missing=$(missing_rows "$@")
  if [[ -n $missing ]] && can_use_apt; then
    install_with_apt "$missing"
    missing=$(missing_rows "$@")
  fi
  missing=$(without_extras "$missing")
  if [[ -n $missing ]] && is_in_conda_forge "$missing" && find_conda >/dev/null &&
    make_environment "$own_environment" "$(environment_packages)"; then
    enter_environment "$own_environment"
    missing=$(without_extras "$(missing_rows "$@")")
  fi
  if [[ -n $missing ]]; then
    say_what_to_install "$missing"
    return 1
  fi
}

# require GROUP...: afterwards this shell has those groups of needs.txt, but perhaps not `extra`.
require() {
  exclusively provide "$@"
  if [[ -f $own_environment/made-with ]]; then enter_environment "$own_environment"; fi
}
