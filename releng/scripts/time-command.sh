#!/bin/sh
# Measures 'trophos analyze' as a whole process: the median of eleven runs.
set -eu
root=$(dirname -- "$(readlink -f -- "$0")")/../..
# shellcheck source=releng/scripts/tools.sh
. "$root/releng/scripts/tools.sh"
[ -x /usr/bin/time ] || install_package time "GNU time"
for _ in 1 2 3 4 5 6 7 8 9 10 11; do
  /usr/bin/time -f '%e s, %M kB' "$1" analyze "$root/examples/eastman-2017/fig4.3e-two-cycles.toml" 2>&1 >/dev/null
done | sort -n | sed -n '6s/^/trophos analyze: /p'
