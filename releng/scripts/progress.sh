# shellcheck shell=sh disable=SC2154
# Keeps Maven's output in a log, and shows a few lines of progress in its place. The caller sets $root.

# Runs a command. If it fails, shows the part of the log that says why.
quietly() {
  log=$root/.build/build.log
  rm -f "$log.succeeded"
  touch "$log"
  before=$(wc -l <"$log")
  { "$@" && : >"$log.succeeded"; } 2>&1 9>&- | tee -a "$log" 9>&- | show_progress >&2 9>&-
  rm "$log.succeeded" 2>/dev/null && return 0
  tail -n "+$((before + 1))" "$log" | show_failure >&2
  echo "The build failed. The whole log is in $log" >&2
  return 1
}

# Reads Maven's lines as they come, which awk would not do on every system.
show_progress() {
  part='' quarter=0 fetching=
  while IFS= read -r line; do
    case $line in
      '[INFO] Downloading from '*)
        [ -n "$fetching" ] || echo "Fetching Eclipse and the other libraries. They are kept for later builds."
        fetching=yes
        ;;
      '[INFO] Building '*' ['*/*']')
        place=${line##*\[} part=${line#'[INFO] Building '}
        place=${place%]} part=${part#'[bundle] '}
        part=${part%% [0-9]*}
        reached=$((4 * ${place%/*} / ${place#*/}))
        if [ "$reached" -gt "$quarter" ] && [ "$reached" -lt 4 ]; then
          quarter=$reached
          echo "Compiling part ${place%/*} of ${place#*/}."
        fi
        case $part in
          org.trophos.product) echo "Assembling the product." ;;
          *.tests) echo "Running $part." ;;
        esac
        ;;
      'Tests run: '*'Time elapsed'* | '['*'] Tests run: '*'Time elapsed'* | *'Tests run: 0,'*) ;;
      'Tests run: '* | '['*'] Tests run: '*) echo "${line#\[*\] }" ;;
    esac
  done
}

# Prints the last that the build said, without colours, Maven's routine notes or its notes on checksums.
show_failure() {
  awk '
    { gsub(/\033\[[0-9;]*m/, "") }
    /^(\[INFO\]|WARNING: |\[ERROR\] *$| *$)/ || /digest algorithm|^Audit done|^Starting audit|^Running |Failures: 0, Errors: 0/ { next }
    /^\[ERROR\] To see the full stack trace/ { exit }
    { lines[++count] = $0 }
    END { for (k = (count > 400 ? count - 399 : 1); k <= count; k++) print lines[k] }'
}
