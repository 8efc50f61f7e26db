#!/bin/sh
# Runs the recipe of docs/commands.md on a one-node Slurm of its own, which listens on the loopback
# address only. One task of each array is killed and requeued, and the joined results must equal
# the unsplit ones. It is not part of CI, and needs Debian's slurmctld, slurmd, slurm-client and munge.
#
#   TROPHOS      the command to try; by default this checkout's ./trophos
#   SLURM_PORT   the first of two free ports; by default 16817
set -eu
root=$(readlink -f -- "$(dirname -- "$0")/../..")
PATH=$PATH:/usr/sbin:/sbin
port=${SLURM_PORT:-16817}
daemons=''

fail() {
  echo "check-slurm: $1" >&2
  exit 1
}

# They are not installed from here, because Debian would start them as services of the system.
for program in munged mungekey slurmctld slurmd sbatch ss; do
  command -v $program >/dev/null ||
    fail "there is no $program; install Debian's slurmctld, slurmd, slurm-client, munge and iproute2"
done
command=$(command -v -- "${TROPHOS:-$root/trophos}") || fail "TROPHOS must name a program"
command=$(readlink -f -- "$command")

# Slurm listens either on every address, or on that of the host's name.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
case $address in
  127.*) ;;
  *) fail "the name $(hostname) must stand for a loopback address in /etc/hosts, not for '$address'" ;;
esac
[ -z "$(ss -Htln "sport = :$port or sport = :$((port + 1))")" ] ||
  fail "port $port or the next is in use; set SLURM_PORT"

# Those of another cluster, or of a job that this runs in, must not steer the commands below.
for name in $(env | sed -nE 's/^((SLURM|SBATCH|SQUEUE|SCANCEL|SINFO|SCONTROL)_[A-Z_]*)=.*/\1/p'); do
  unset "$name"
done
scratch=$(mktemp -d)
export SLURM_CONF="$scratch/slurm.conf" TROPHOS_HOME="$scratch/home"

queue_is_empty() {
  jobs=$(squeue -h) && [ -z "$jobs" ]
}

stop() {
  status=$?
  trap '' HUP INT TERM
  set +e
  if [ -n "${running:-}" ]; then
    scancel --user="$(id -un)"
    for _ in $(seq 30); do
      ! queue_is_empty || break
      sleep 1
    done
  fi
  for daemon in $daemons; do
    kill "$daemon" 2>/dev/null
    wait "$daemon"
  done
  if [ $status = 0 ]; then
    rm -rf "$scratch"
  else
    echo "The logs and files are in $scratch" >&2
  fi
  exit $status
}
trap stop EXIT
trap 'exit 1' HUP INT TERM

# Waits until a command succeeds. The limit is only against hanging.
await() {
  deadline=$(($(date +%s) + 900))
  until "$@"; do
    for daemon in $daemons; do
      kill -0 "$daemon" 2>/dev/null || fail "a daemon has ended"
    done
    [ "$(date +%s)" -lt $deadline ] || fail "waited in vain for $*"
    sleep 0.1
  done
}

# Starts a daemon in the foreground, so that its process is known. They stop in reverse order.
start() {
  "$@" >"$scratch/$1.log" 2>&1 &
  daemons="$! $daemons"
}

listens() {
  [ -n "$(ss -Htln "sport = :$1")" ]
}

is_idle() {
  [ "$(sinfo -h -o %T)" = idle ]
}

start_slurm() {
  # munged insists that everyone can reach its socket.
  chmod 711 "$scratch"
  mkdir -m 700 "$scratch/state" "$scratch/spool" "$scratch/munge"
  mungekey --create --keyfile="$scratch/munge/key"
  start munged --foreground --socket="$scratch/munge.socket" --key-file="$scratch/munge/key" \
    --pid-file="$scratch/munge/pid" --seed-file="$scratch/munge/seed"
  await test -S "$scratch/munge.socket"
  cat >"$SLURM_CONF" <<END
ClusterName=trophos
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=$address CPUs=2
PartitionName=all Nodes=node Default=YES State=UP
END
  start slurmctld -D
  await listens "$port"
  start slurmd -D -N node
  await listens $((port + 1))
  for daemon in $daemons; do
    open=$(ss -Htulnp | awk -v own="pid=$daemon," 'index($0, own) && $5 !~ /^127\./ { print $5 }')
    [ -z "$open" ] || fail "a daemon listens on $open"
  done
  running=yes
  await is_idle
  echo "$(sinfo --version) listens on $address only"
}

# The block of the manual that begins with this comment.
recipe() {
  awk -v title="# $1" '
    /^```/ { if (found) { printf "%s", block; exit } block = ""; next }
    { block = block $0 "\n"; if (index($0, title) == 1) found = 1 }
    END { exit !found }' "$root/docs/commands.md" || fail "the manual has no recipe '$1'"
}

lines() {
  if [ -f "$1" ]; then wc -l <"$1"; else echo 0; fi
}

has_lines() {
  [ "$(lines "$1")" -ge "$2" ]
}

is_in_state() {
  [ "$(squeue -h --states=all -j "$1" -o %T)" = "$2" ]
}

has_ended() {
  state=$(squeue -h --states=all -j "$1" -o %T)
  [ "$state" != RUNNING ] && [ "$state" != COMPLETING ]
}

# Runs a recipe whose shards begin with a name. Task 2 is killed once it has written so many lines.
try() {
  recipe "$1" >submit.sh
  sh -eu submit.sh >submitted
  array=$(squeue -h --name=shard.sh -o %F | sort -u)
  joiner=$(awk '{ print $NF }' submitted)
  # As after the loss of a node, the join is not to start between the kill and the requeue.
  scontrol hold "$joiner"
  part=$2-2.part
  await has_lines "$part" "$3"
  scancel --batch --signal=KILL "${array}_2"
  await has_ended "${array}_2"
  kept=$(lines "$part")
  head -n "$kept" "$part" >before
  refusal=0
  trophos join "$2"-*.part >/dev/null 2>refusal || refusal=$?
  if [ $refusal != 2 ] || ! grep -q "^$part: shard 2/4 is unfinished" refusal; then
    fail "join did not refuse the killed shard: $(cat refusal)"
  fi
  scontrol requeue "${array}_2"
  # Slurm would let two minutes pass first.
  scontrol update JobId="${array}_2" StartTime=now
  scontrol release "$joiner"
  await queue_is_empty
  is_in_state "$joiner" COMPLETED || fail "the join failed: $(cat "slurm-$joiner.out")"
  scontrol show job "${array}_2" | grep -q 'Restarts=1' || fail "task 2 was not run again"
  head -n "$kept" "$part" | cmp -s - before || fail "task 2 did not keep its lines"
  echo "$1: task 2 was killed at $kept of $(lines "$part") lines, and requeued"
}

mkdir "$scratch/bin" "$scratch/work"
# shellcheck disable=SC2016
printf '#!/bin/sh\nexec "$CHECKED_TROPHOS" "$@"\n' >"$scratch/bin/trophos"
chmod +x "$scratch/bin/trophos"
export CHECKED_TROPHOS="$command" PATH="$scratch/bin:$PATH"
cd "$scratch/work"
cp "$root/examples/eastman-2017/fig4.1-arctan.toml" model.toml
recipe 'shard.sh NAME' >shard.sh
# A checkout builds itself now, not in four tasks at once.
trophos --version
start_slurm

try 'A proved atlas' atlas 20
trophos atlas model.toml --vary S0=1:12 --vary D=0.05:1.9 --grid 20 --prove --out unsplit.csv
cmp atlas.csv unsplit.csv || fail "the joined atlas differs from the unsplit one"
echo "The joined atlas equals the unsplit one"

try 'A proof over a box' proof 110
trophos prove model.toml --vary S0=1:12 --vary D=0.05:1.9 --claim cycles:0-2 --cells 400 \
  --certificate unsplit.json >/dev/null
cmp proof.json unsplit.json || fail "the joined certificate differs from the unsplit one"
echo "The joined certificate equals the unsplit one, and is valid"
