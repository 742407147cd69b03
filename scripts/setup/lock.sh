# One step at a time. The lock is a symbolic link to `HOST:PROCESS`, since making one is atomic, also on NFS.

lock=$root/build/setup.owner

# Only a process of this host can be known to have ended.
is_abandoned() {
  local owner
  owner=$(readlink "$lock") || return 1
  [[ ${owner%:*} == "$HOSTNAME" ]] && ! kill -0 "${owner##*:}" 2>/dev/null && [[ ! -d /proc/${owner##*:} ]]
}

take_lock() {
  local waited=0
  if ! mkdir -p "$root/build" || [[ ! -w $root/build ]]; then
    echo "Cannot write in $root/build."
    return 1
  fi
  until ln -s "$HOSTNAME:$$" "$lock" 2>/dev/null; do
    # Without the second lock, a waiter might remove the link that another has just made.
    if is_abandoned && mkdir "$lock.breaking" 2>/dev/null; then
      if is_abandoned; then rm -f "$lock"; fi
      rmdir "$lock.breaking"
      continue
    fi
    if [[ ! -L $lock ]]; then
      # It has just been released, or else no link can be made here, and ln says why.
      ln -s "$HOSTNAME:$$" "$lock.$HOSTNAME.$$" && rm "$lock.$HOSTNAME.$$" || return 1
    fi
    waited=$((waited + 1))
    if ((waited == 100)); then
      echo "Waiting for the script with host and process $(readlink "$lock"). If it is gone, remove $lock*."
    fi
    sleep 0.05
  done
}

# Runs a step while no other script runs one, as both ends of a pipe may try to.
exclusively() {
  (
    take_lock
    trap 'rm -f "$lock"' EXIT
    "$@"
  ) </dev/null >&2
}
