#!/bin/sh
# Runs the built product as a user would: with no display, in the C locale.
set -eu
trophos=$1
smith_site=$2
examples=$(dirname -- "$(readlink -f -- "$0")")/../../examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir "Räuber und Beute"
cp "$examples/bolger-2020/fig4b-stable.toml" "Räuber und Beute/model.toml"
printf 'format = 1\nfamily = "gaus"\n' >bad.toml

locale=LC_ALL=C
expect() {
  wanted=$1 text=$2
  shift 2
  status=0
  # shellcheck disable=SC2086 # There may be several settings.
  env -u DISPLAY -u WAYLAND_DISPLAY -u LC_ALL -u LC_CTYPE $locale TROPHOS_HOME="$scratch/home" "$trophos" "$@" \
    >output 2>&1 || status=$?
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
for kind in svg pdf png; do
  expect 0 "Dulac" analyze "Räuber und Beute/model.toml" --view dulac --plot "figure.$kind"
  [ -s "figure.$kind" ]
done
expect 0 "best fit" fit "$examples/eastman-2017/fig1.1-simulated.csv" --x 1 --y 2
expect 0 "Hopf" bifurcate "Räuber und Beute/model.toml" --vary S0=1:9

sed 's/monod(/smith(/' "$examples/bolger-2020/fig4b-stable.toml" >smith.toml
expect 2 "install the plug-in that provides it" analyze smith.toml
expect 0 "run with your rights" plugins install "$smith_site"
# Where a x/√(b² + x²) = D: x = Db/√(a² − D²).
expect 0 "x = 0.475855" analyze smith.toml --save smith.analysis
expect 0 "org.example.smith 1.0.0" responses
expect 0 "Removed" plugins remove org.example.smith
expect 2 "'smith'" analyze smith.toml
expect 0 "x = 0.475855" show smith.analysis
expect 0 "Installed org.example.smith" plugins install "$smith_site"/../*.zip
expect 0 "Holling type III" plugins new sigmoid 'a*x^3/(1 + x^3)' a=2
expect 0 "sigmoid(x, a)" plugins install sigmoid.jar

# With any one theorem's bundle gone, the others still settle the model or say what they can.
whole=$trophos
export TROPHOS_CACHE=off
for theorem in routh dulac huang harrison portrait webs; do
  rm -rf part
  mkdir -p part/plugins
  cp "${whole%/*}"/trophos "${whole%/*}"/*.sh "${whole%/*}"/*.txt part
  ln -s "${whole%/*}"/plugins/*.jar part/plugins
  rm part/plugins/org.trophos.$theorem[._]*
  trophos=$scratch/part/trophos
  expect 0 '"regime":"stable-coexistence"' analyze "Räuber und Beute/model.toml" --json --save part.analysis
  if grep -qF "\"$theorem\"" part.analysis; then
    echo "$theorem is still there without its bundle" >&2
    exit 1
  fi
done
expect 0 "Holds · proved" prove "Räuber und Beute/model.toml" --vary S0=3:4
trophos=$whole
unset TROPHOS_CACHE

# Locales that no system has, as when ssh passes on those of another computer.
for locale in LC_ALL=xx_XX.UTF-8 LANG=xx_XX.UTF-8 LC_CTYPE=UTF-8 "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8" LANG=; do
  expect 0 "Räuber und Beute/model.toml" analyze "Räuber und Beute/model.toml" --json
done

# Where macOS keeps a user's own JDK, and Homebrew its. One that is too old is passed over, even in JAVA_HOME.
# shellcheck source=features/org.trophos.feature/rootfiles/find-java.sh
. "${trophos%/*}/find-java.sh"
own="$scratch/a user/Library/Java/JavaVirtualMachines/temurin.jdk/Contents/Home"
brewed=$scratch/brew/opt/openjdk@21/libexec/openjdk.jdk/Contents/Home
finds() {
  found=$(JAVA_HOME=$own HOME="$scratch/a user" HOMEBREW_PREFIX=$scratch/brew find_java marker) || true
  [ "$found" = "$1" ] || {
    echo "find_java gave '$found', not '$1'" >&2
    exit 1
  }
}
for jdk in "$own" "$brewed"; do
  mkdir -p "$jdk/bin"
  ln -s /bin/sh "$jdk/bin/marker"
done
echo 'JAVA_VERSION="21.0.4"' >"$brewed/release"
echo 'JAVA_VERSION="1.8.0_412"' >"$own/release"
finds "$brewed"
mv "${brewed%/Contents/Home}" "${own%/temurin.jdk/*}"
finds "${own%/temurin.jdk/*}/openjdk.jdk/Contents/Home"
echo "The built product runs."
