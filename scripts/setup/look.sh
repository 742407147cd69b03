# Finds out which rows of needs.txt are present.

needs=$root/scripts/setup/needs.txt
probe=$root/build/probe

# holds FILE TEXT
holds() { [[ -f $1 && $(<"$1") == "$2" ]]; }

# All that decides which compiler and libraries CMake finds.
toolchain() {
  echo "$root"
  type -P cmake c++ "${CXX:-c++}" || true
  echo "${CXX:-} ${CONDA_PREFIX:-} ${CMAKE_PREFIX_PATH:-}"
}

# Prints the path of a Python that has its headers and can make a virtual environment, and that the tests' peers run on.
find_python() {
  local python
  for python in python3 python3.14 python3.13 python3.12 python3.11; do
    "$python" -c '
import ensurepip, os, sys, sysconfig
if not (3, 11) <= sys.version_info < (3, 15) or not os.path.exists(sysconfig.get_path("include") + "/Python.h"):
    sys.exit(1)
print(os.path.realpath(sys.executable))' 2>/dev/null && return 0
  done
  return 1
}

# Asks CMake. If CMake is too old, or has no compiler, nothing is found.
run_probe() {
  rm -rf "$probe"
  mkdir -p "$probe"
  cmake -S "$root/scripts/setup/probe" -B "$probe" -G Ninja \
    -DLIBRARIES="$(awk '$2 == "library" && !seen[$3]++ { printf "%s;", $3 }' "$needs")" >"$probe/log" 2>&1 || true
  touch "$probe/found"
  toolchain >"$probe/made-with"
}

was_probed() {
  local name path
  while read -r name path; do
    if [[ $name == "$1" && -e $path ]]; then return 0; fi
  done <"$probe/found"
  return 1
}

# is_present KIND NAME
is_present() {
  case $1 in
    program) type -P "$2" >/dev/null ;;
    python) find_python >/dev/null ;;
    tex) kpsewhich "$2" >/dev/null 2>&1 ;;
    fuzzer) compgen -G "$(clang++ -print-runtime-dir 2>/dev/null)/libclang_rt.fuzzer*" >/dev/null ;;
    *) was_probed "$2" ;;
  esac
}

absent_rows() {
  local group kind name packages
  while read -r group kind name packages; do
    if [[ " $* " == *" $group "* ]] && ! is_present "$kind" "$name"; then echo "$group $kind $name $packages"; fi
  done <"$needs"
}

# Prints the rows of these groups that are missing. The last probe is trusted only for what it found.
missing_rows() {
  if holds "$probe/made-with" "$(toolchain)" && [[ -z $(absent_rows "$@") ]]; then return 0; fi
  run_probe
  # A CMake that is there but could not probe may be too old.
  if type -P cmake >/dev/null && grep -q 'CMake .* or higher is required' "$probe/log"; then
    grep '^build  *program  *cmake ' "$needs"
  fi
  absent_rows "$@"
}
