# shellcheck shell=sh disable=SC2154
# Part of the launcher in a checkout: builds $jar when it is missing or older than its sources.
# Rules are read at each run, so they do not count as sources.

lock=$home/target/build.lock

is_stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$home/src/main" "$home/pom.xml" -newer "$jar")" ]
}

# The lock is a link that names its owner's process, so it is taken and signed in one step.
take_lock() {
  waiting=false
  until ln -s "$$" "$lock" 2>/dev/null; do
    if ! owner=$(readlink "$lock"); then
      # Either it has just been released, or this file system has no links to lock with.
      ln -s "$$" "$lock" 2>/dev/null || [ ! -h "$lock" ] || continue
      return 0
    elif kill -0 "$owner" 2>/dev/null && [ -z "$(find "$lock" -mmin +30 2>/dev/null)" ]; then
      $waiting || echo "Waiting for another run to finish building sarcheck..." >&2
      waiting=true
      sleep 1
    elif [ "$(readlink "$lock")" = "$owner" ]; then
      # That build was cut off, perhaps while it wrote the jar.
      rm -f "$jar" "$lock"
    fi
  done
}

build() {
  echo "Building sarcheck..." >&2
  # Maven prints colour resets even in batch mode, so its words go through a file.
  log=$home/target/build.log
  (cd "$home" && mvn -B -q -Dquick -Dmaven.test.skip=true package) </dev/null >"$log" 2>&1 && return
  sed "s/$(printf '\033')\[[0-9;]*m//g" "$log" >&2
  return 1
}

if [ -h "$lock" ] || is_stale; then
  command -v mvn >/dev/null ||
    fail "Maven was not found, and this checkout must be built. Install Maven 3.8 or later, and put mvn on the PATH."
  if ! mkdir -p "$home/target" 2>/dev/null || [ ! -w "$home/target" ]; then
    fail "This checkout must be built, but $home/target cannot be written."
  fi
  take_lock
  if is_stale && ! build; then
    rm -f "$jar" "$lock"
    fail "The build failed. It needs a JDK of version 17 or later and, the first time, Maven Central."
  fi
  rm -f "$lock"
fi
