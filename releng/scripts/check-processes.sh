#!/bin/sh
# Interrupts the built product and takes its output away. It needs Linux and a display.
set -eu
[ "$(uname)" = Linux ] || exit 0
trophos=$1
examples=$(dirname -- "$(readlink -f -- "$0")")/../../examples
scratch=$(mktemp -d)
launcher='' java=''
trap 'kill -s KILL $launcher $java 2>/dev/null || true; rm -rf "$scratch"' EXIT
cd "$scratch"
export TROPHOS_HOME="$scratch/home"
cp "$examples/bolger-2020/fig4c-cycle.toml" model.toml
printf '[initial]\nS = 1\nx = 1\ny = 0.5\n' >>model.toml

fail() {
  echo "$doing: $1" >&2
  cat errors >&2
  exit 1
}

# Waits until a command succeeds. The limit is only against hanging.
await() {
  for _ in $(seq 1200); do
    ! "$@" || return 0
    sleep 0.1
  done
  fail "waited in vain for $*"
}

# A shell's background jobs would ignore SIGINT.
start() {
  : >output
  env --default-signal "$trophos" "$@" >output 2>errors &
  launcher=$!
}

java_runs() {
  for java in $launcher $(cat "/proc/$launcher/task/$launcher/children"); do
    ! grep -qsx java "/proc/$java/comm" || return 0
  done
  java=
  return 1
}

has_ended() {
  ! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

has_lines() {
  [ "$(wc -l <"$1")" -ge "$2" ]
}

# Signals the launcher alone. Unless it is killed outright, it must outlive Java.
interrupt() {
  await java_runs
  kill -s "$1" "$launcher"
  await has_ended "$launcher"
  status=0
  wait "$launcher" 2>/dev/null || status=$?
  launcher=
  [ "$1" != KILL ] || await has_ended "$java"
  has_ended "$java" || fail "Java is still running"
  java=
  if [ $status -le 128 ] || [ "$(kill -l $status)" != "$1" ]; then
    fail "the status is $status"
  fi
}

has_whole_rows() {
  if [ -n "$(tail -c 1 output)" ] || ! awk -F , 'NF != 4 { exit 1 }' output; then
    fail "a row is cut short: $(tail -n 1 output)"
  fi
}

for signal in TERM INT HUP KILL; do
  doing="SIG$signal to a slow simulation"
  start simulate model.toml --until 1e15
  await has_lines output 2
  interrupt $signal
  [ "$(cat output)" = "$(printf 't,S,x,y\n0,1,1,0.5')" ] || fail "it printed $(cat output)"

  doing="SIG$signal to a fast simulation"
  mkfifo pipe
  cat pipe >output &
  reader=$!
  env --default-signal "$trophos" simulate model.toml --until 1e6 --every 0.001 >pipe 2>errors &
  launcher=$!
  await has_lines output 5000
  interrupt $signal
  wait $reader
  rm pipe
  has_whole_rows

  doing="SIG$signal to the workbench"
  rm -rf home/workspace
  start model.toml
  await test -d home/workspace/.metadata/.plugins/org.eclipse.ui.workbench
  interrupt $signal
done

doing="Resuming an atlas"
set -- atlas model.toml --vary S0=1:9 --vary D=1:1.5 --grid 60
: >atlas.csv
for signal in TERM KILL INT; do
  rows=$(($(wc -l <atlas.csv) + 2))
  start "$@" --out atlas.csv
  await has_lines atlas.csv $rows
  interrupt $signal
done
"$trophos" "$@" --out atlas.csv 2>errors || fail "it failed"
"$trophos" "$@" | cmp -s - atlas.csv || fail "it differs from one made at once"

doing="A full disk"
status=0
"$trophos" analyze model.toml >/dev/full 2>errors || status=$?
if [ $status != 1 ] || ! grep -q "output is incomplete" errors; then
  fail "the status is $status"
fi

doing="A disk that fills in the middle of a row"
status=0
(ulimit -f 99 && exec "$trophos" simulate model.toml --until 1e6 --every 1 >output 2>errors) || status=$?
if [ $status != 1 ] || ! has_lines output 100; then
  fail "the status is $status"
fi
has_whole_rows

doing="A closed pipe"
"$trophos" simulate model.toml --until 1e9 --every 1 2>errors | head -n 1 >output
[ ! -s errors ] || fail "it complained"
echo "The built product stops cleanly."
