#!/bin/sh
# Tries the launcher's options and its cache, on a copy of the built product that has none.
# shellcheck disable=SC2030,SC2031 # Some settings are meant for one subshell.
set -eu
built=${1%/*}
examples=$(dirname -- "$(readlink -f -- "$0")")/../../examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$examples/bolger-2020/fig4b-stable.toml" model.toml
unset TROPHOS_CACHE TROPHOS_OPTS
export TROPHOS_HOME="$scratch/my home"

fail() {
  echo "$doing: $1" >&2
  exit 1
}

# Analyses the model, and sets $flags to Java's flags as they ended up.
analyze() {
  TROPHOS_OPTS="-XX:+PrintFlagsFinal ${1:-}" "$trophos" analyze model.toml >output 2>errors || fail "$(cat errors)"
  [ ! -s errors ] || fail "it said $(cat errors)"
  grep -q "Coexistence is globally stable" output || fail "it printed $(cat output)"
  flags=$(grep -F ' {' output | tr -s ' ')
}

has_flag() {
  printf '%s\n' "$flags" | grep -qE " $1"
}

# The registry is loaded from a cache only if Java has accepted it.
is_cached() {
  analyze -Xlog:class+load:file=loaded
  grep -q 'registry.ExtensionRegistry source: shared objects file' loaded
}

caches() {
  find "$TROPHOS_HOME/cache" -mindepth 1 -maxdepth 1 | wc -l
}

doing="The built product"
trophos=$built/trophos
is_cached || fail "it does not start from its cache"
[ ! -e "$TROPHOS_HOME/cache" ] || fail "it made a second cache"

doing="TROPHOS_OPTS"
has_flag 'MaxNewSize = 25165824' || fail "the list of options was not read"
analyze "-Xmn16m -XX:TieredStopAtLevel=3"
if ! has_flag 'MaxNewSize = 16777216' || ! has_flag 'TieredStopAtLevel = 3'; then
  fail "it did not override the list"
fi
for options in -Xshare:off -Xmx40g "-XX:-UseSerialGC -XX:+UseG1GC"; do
  doing="TROPHOS_OPTS=$options"
  analyze "$options"
done

mkdir "an install"
cp -R "$built/trophos" "$built"/*.sh "$built"/*.txt "$built/plugins" "an install"
echo "analyze examples/bolger-2020/fig4b-stable.toml" >"an install/training.txt"
trophos="$scratch/an install/trophos"
installed=$(ls -R "an install")

doing="A home that cannot be made"
(TROPHOS_HOME=$scratch/model.toml/home && analyze)

doing="TROPHOS_CACHE=off"
(export TROPHOS_CACHE=off && analyze)
[ ! -e "$TROPHOS_HOME/cache" ] || fail "it made a cache"

doing="Three first commands at once"
for turn in 1 2 3; do
  "$trophos" --version >"version$turn" 2>&1 &
done
wait
[ "$(cat version? | grep -c '^Trophos ')$(cat version? | grep -c .)" = 33 ] || fail "they printed $(cat version?)"
[ "$(caches)" -eq 1 ] || fail "they made $(caches) caches"
cache=$(echo "$TROPHOS_HOME"/cache/*)
# The limit is only against hanging.
for _ in $(seq 3000); do
  [ ! -f "$cache/boot.jar" ] || [ -d "$cache/work" ] || break
  sleep 0.2
done
is_cached || fail "the cache that they left is not used"
[ "$(ls -R "an install")" = "$installed" ] || fail "they wrote to the installation"

doing="A damaged cache"
for file in "$cache"/[AS]*; do
  chmod u+w "$file" && echo damaged >"$file"
done
! is_cached || fail "it was used"

doing="An interrupted cache"
rm -f "$cache"/[AS]*
export TROPHOS_CACHE=wait
! is_cached || fail "it was taken from a maker that may still be at work"
touch -t 202001010000 "$cache"
is_cached || fail "it was not made again"

doing="A changed installation"
touch -t 202001010000 "an install"/plugins/org.trophos.cli_*
echo "analyze examples/none.toml" >"an install/training.txt"
"$trophos" --version >output 2>errors || fail "the command failed with the training"
grep -q "cache could not be made" errors || fail "it kept the old cache"
echo "The built product starts from its cache."
