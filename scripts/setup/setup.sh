# Set-up shared by the scripts, which source this file. Nothing here reads standard input, writes to standard output
# or changes directory, and nothing is printed when there is nothing to do. The scripts keep to bash 3.2 and to the
# tools and options that macOS has.

root=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
venv=$root/build/venv
# Unlike getconf, Linux's nproc knows which cores a batch job was given.
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}

source "$root/scripts/setup/lock.sh"
source "$root/scripts/setup/look.sh"
source "$root/scripts/setup/install.sh"

# Installs the Python packages of a requirements file into $venv, unless that file was installed as it stands.
install_python_packages() {
  local name=${1#"$root"/} python
  local stamp=$venv/installed-${name//\//-}
  python=$(find_python)
  if ! holds "$venv/made-with" "$venv $python"; then
    "$python" -m venv --clear "$venv"
    echo "$venv $python" >"$venv/made-with"
  fi
  cmp -s "$1" "$stamp" && return 0
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile --requirement "$1"
  cp "$1" "$stamp"
}

# enter_newest_environment COMPILER: afterwards this shell has conda-forge's newest libraries, and a Python to match.
enter_newest_environment() {
  local wanted
  wanted=$(environment_packages)
  exclusively make_environment "$root/build/newest/conda" "${wanted/cxx-compiler/clangxx gxx}"
  enter_environment "$root/build/newest/conda"
  venv=$root/build/newest/venv
  probe=$root/build/newest/probe-$1
  export CXX=$1
  exclusively run_probe
}

preset_directory() {
  if [[ $1 == release ]]; then echo "$root/build"; else echo "$root/build/$1"; fi
}

# Configures a preset afresh if it is new, or if the presets, the tools or the checkout's place have changed.
configure_preset() {
  local directory options=(-S "$root" --preset "$1" --log-level=WARNING)
  directory=$(preset_directory "$1")
  if [[ ! -f $directory/build.ninja || $root/CMakePresets.json -nt $directory/build.ninja ]] ||
    ! holds "$directory/made-with" "$(toolchain)"; then
    rm -f "$directory/made-with"
    cmake "${options[@]}" --fresh
  elif ! cmp -s "$probe/found" "$directory/found"; then
    cmake "${options[@]}"
  else
    return 0
  fi
  toolchain >"$directory/made-with"
  cp "$probe/found" "$directory/found"
}

# build_preset PRESET [TARGET]
build_preset() {
  local line
  configure_preset "$1"
  ninja -C "$(preset_directory "$1")" -j "$jobs" "${2:-all}" | while IFS= read -r line; do
    case $line in
      'ninja: Entering directory'* | 'ninja: no work to do'* | *'Re-checking globbed directories'*) ;;
      *) printf '%s\n' "$line" ;;
    esac
  done
}
