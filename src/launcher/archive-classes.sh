#!/bin/sh
# Usage: archive-classes.sh ARCHIVE JAVA JAR HOME
# Stores the classes that a typical run loads in a class-data-sharing archive, which the JVM maps
# instead of parsing. The archive appears whole or not at all; without one, runs are only slower.
set -eu
archive=$1 java=$2 jar=$3 home=$4
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
exec </dev/null >/dev/null 2>&1

# The work folder is also the lock. A failure leaves it, so that nothing is tried again for an hour.
work=$archive.work
[ -f "$jar" ] && mkdir -p "${archive%/*}" || exit 0
find "${archive%/*}" -name '*.work' -mmin +60 -prune -exec rm -rf {} + || true
[ ! -s "$archive" ] && mkdir "$work" || exit 0

# One rule file is changed, so that the run loads the rule parser as well as the compiled rules.
train() {
  cp -RL "$home/rules" "$work/rules" && chmod -R u+w "$work/rules" || return
  edited=$(find "$work/rules" -name '*.drl' ! -name audit.drl | sort | tail -n 1)
  printf '\n// changed\n' >>"$edited" || return
  "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/classes" \
    "-Dsarcheck.cache=$work/cache" "-Dsarcheck.rules=$work/rules" \
    -jar "$jar" evaluate "$home/fixtures/exhibits" || [ -s "$work/classes" ]
}

if train && "$java" -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=$work/classes" \
  "-XX:SharedArchiveFile=$work/archive" -cp "$jar" && mv -f "$work/archive" "$archive"; then
  for earlier in "${archive%-*}"-*.jsa; do
    [ "$earlier" = "$archive" ] || rm -f "$earlier"
  done
  rm -rf "$work"
else
  rm -rf "${work:?}"/* || true
fi
