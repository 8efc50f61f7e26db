#!/bin/sh
# Runs the built product as a user would: with no display, in the C locale.
set -eu
trophos=$1
examples=$(dirname -- "$(readlink -f -- "$0")")/../../examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir "Räuber und Beute"
cp "$examples/bolger-2020/fig4b-stable.toml" "Räuber und Beute/model.toml"
printf 'format = 1\nfamily = "gaus"\n' >bad.toml

expect() {
  wanted=$1 text=$2
  shift 2
  status=0
  env -u DISPLAY -u WAYLAND_DISPLAY LC_ALL=C TROPHOS_HOME="$scratch/home" "$trophos" "$@" >output 2>&1 || status=$?
  if [ "$status" != "$wanted" ] || ! grep -qF -- "$text" output; then
    echo "trophos $*: expected status $wanted and '$text', but got status $status and:" >&2
    cat output >&2
    exit 1
  fi
}

expect 0 "Coexistence is globally stable" analyze "Räuber und Beute/model.toml"
expect 0 "tanh_response(x, a, b)" responses
expect 0 "Trophos 0." --version
expect 2 "bad.toml:2: unknown family" analyze bad.toml
expect 2 "needs a display" "Räuber und Beute/model.toml"
echo "The built product runs."
