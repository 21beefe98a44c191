# shellcheck shell=bash disable=SC2154
# Part of the benchmark: times whole runs of ./sarcheck against the targets.

exhibit=fixtures/exhibits/2AEQ6ZA-407.yaml

# Usage: sheet ROWS ROWS_IN_A_DEVICE. Each device has two transmitters, which overlap.
sheet() {
  awk -v rows="$1" -v each="$2" 'BEGIN {
    print "Device,Transmitter,Channel,Frequency (MHz),Max Tune Up Power (dBm),Antenna Gain (dBi),Distance (mm)"
    for (i = 0; i < rows; i++)
      printf "D%d,T%d,CH%d,%d,%.2f,1.5,%d\n", i / each, i % each * 2 / each, i % each,
        700 + i * 7919 % 5200, i * 613 % 1700 / 100 - 5, 5 + i * 37 % 75
  }' >"$work/sheet.csv"
}

# Prints the wall time of an evaluation. Its results are counted in $work/lines, not stored.
seconds() {
  local TIMEFORMAT=%R status=0
  { time ./sarcheck "${command:-evaluate}" "$@" 2>"$work/log" | wc -l >"$work/lines"; } 2>&1 || status=$?
  if ((status > 1 || $(<"$work/lines") == 0)); then
    echo "sarcheck ${command:-evaluate} $* failed with status $status:" >&2
    cat "$work/log" >&2
    return 1
  fi
}

# Usage: sheet_seconds ROWS ROWS_IN_A_DEVICE FORMAT HEAP [OPTION...]
sheet_seconds() {
  sheet "$1" "$2"
  SARCHECK_JAVA_OPTS="${SARCHECK_JAVA_OPTS:-} -Xmx$4" seconds "$work/sheet.csv" --format "$3" "${@:5}" || return
  (($(<"$work/lines") >= $1)) || { echo "$1 rows gave only $(<"$work/lines") lines" >&2 && return 1; }
}

cached_run() { seconds "$exhibit"; }

three_markets() { seconds "$exhibit" --market us --market ca --market eu; }

pdf_audit() { command=audit seconds fixtures/documents/headset.pdf; }

first_run() { XDG_CACHE_HOME=$(mktemp -d "$work/cache.XXXXXX") seconds "$exhibit"; }

run_after_edit() {
  local file
  file=$(grep -rl --include='*.drl' '^rule "' "$work/rules/kdb447498-d01" | sort | tail -n 1)
  sed 's/^\(rule "[^"]*\)"/\1 again"/' "$file" >"$work/edited" && cp "$work/edited" "$file"
  seconds --rules "$work/rules" "$exhibit"
}

median() {
  for ((i = 0; i < repeats; i++)); do "$1" || return; done | sort -n | sed -n "$(((repeats + 1) / 2))p"
}

# Usage: row LABEL EXPRESSION FORMAT [COMPARISON TARGET]
row() {
  awk -v label="$1" -v format="$3" -v sign="${4:-}" -v target="${5:-0}" "BEGIN {
    value = $2
    held = sign == \"at most\" ? value <= target : value >= target
    goal = sign ? sign \" \" sprintf(format, target) : \"\"
    print \"| \" label \" | \" sprintf(format, value) \" | \" goal \" | \" (sign ? held ? \"met\" : \"MISSED\" : \"\") \" |\"
  }"
}

processes() {
  local small large one_pack=(--guidance kdb447498-d01) rate='%.0f channels/s'
  local -x XDG_CACHE_HOME=$work/cache
  cp -R rules "$work/rules"
  cached_run >/dev/null
  printf '\n| Whole process | Measured | Target | |\n|---|--:|---|---|\n'
  small=$(median cached_run)
  row 'One device file' "$small" '%.2f s' 'at most' 1
  small=$(median three_markets)
  row 'One device file, three markets' "$small" '%.2f s'
  small=$(median pdf_audit)
  row 'Audit of a PDF' "$small" '%.2f s' 'at most' 2
  small=$(median first_run)
  row 'One device file, empty cache' "$small" '%.2f s' 'at most' 1
  small=$(median run_after_edit)
  row 'One device file, after a rule edit' "$small" '%.2f s' 'at most' 4

  large=$(sheet_seconds "$rows" 20 csv 512m "${one_pack[@]}")
  row "$rows rows to CSV, one pack" "$rows / $large" "$rate" 'at least' 20000
  small=$(sheet_seconds $((rows / 10)) 20 csv 512m "${one_pack[@]}")
  row "Ten times the devices ($small s, $large s)" "$large / $small" '%.1f times' 'at most' 11
  large=$(sheet_seconds "$rows" 20 csv 512m)
  row "$rows rows to CSV, both FCC packs" "$rows / $large" "$rate" 'at least' 20000
  large=$(sheet_seconds $((rows / 4)) 20 json 128m "${one_pack[@]}")
  row "$((rows / 4)) rows to JSON in a 128 MB heap, one pack" "$rows / 4 / $large" "$rate"

  small=$(sheet_seconds $((channels / 10)) $((channels / 10)) csv 4g "${one_pack[@]}")
  large=$(sheet_seconds "$channels" "$channels" csv 4g "${one_pack[@]}")
  row "Ten times the channels in a device, to $channels ($small s, $large s)" "$large / $small" '%.1f times' 'at most' 11
}
