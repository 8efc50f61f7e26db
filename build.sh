#!/bin/sh
# Builds, tests and measures Trophos, fetching the tools that it needs.
set -eu
root=$(dirname -- "$(readlink -f -- "$0")")
cd "$root"
# shellcheck source=releng/scripts/product.sh
. releng/scripts/product.sh
# shellcheck source=releng/scripts/tools.sh
. releng/scripts/tools.sh

usage() {
  cat <<'END'
Usage: ./build.sh COMMAND [MAVEN OPTIONS]
  product   build what ./trophos runs, if the sources have changed
  test      check the formatting and lint, run every test, and build the product
  bundle    lint and test one bundle and those it needs: bundle math -Dtest=LuTest
  format    reformat the Java sources
  package   make archives for Linux, Windows and macOS, and the update site, in dist/
  bench     run the benchmarks
END
}

without_tests='!releng/org.trophos.headless.tests,!releng/org.trophos.workbench.tests,!releng/org.trophos.benchmarks'
command=${1:-product}
[ $# = 0 ] || shift
case $command in
  product | test | bundle | format | bench | package) ;;
  -h | --help) usage && exit 0 ;;
  *) usage >&2 && exit 2 ;;
esac

lock_build
product=$(product_folder)
if [ "$command" = product ] && [ -x "$product/trophos" ]; then
  exit 0
fi
need_jdk
need_maven
case $command in
  product)
    echo "Building Trophos. The first build fetches Eclipse and takes a few minutes." >&2
    "$maven" -B -q clean package -Dmaven.test.skip=true \
      -pl "$without_tests" "$@" >.build/build.log 2>&1 9>&- || {
      tail -n 40 .build/build.log >&2
      echo "The build failed; the whole log is in $root/.build/build.log" >&2
      exit 1
    }
    keep_product "$product"
    ;;
  test)
    with_display "$maven" -B -ntp -Plint clean verify "$@"
    keep_product "$product"
    site=$(printf '%s' "$root/.build/site" | sed 's/%/%25/g; s/ /%20/g; s/#/%23/g')
    "$maven" -B -q -f releng/org.example.smith "-Dtrophos.site=file:$site" clean verify 9>&-
    releng/scripts/check-product.sh "$product/trophos" "$root/releng/org.example.smith/site/target/repository"
    releng/scripts/check-cache.sh "$product/trophos"
    with_display releng/scripts/check-processes.sh "$product/trophos"
    ;;
  bundle)
    folders=bundles/org.trophos.${1:-}
    [ "${1:-}" != headless.tests ] || folders=releng/org.trophos.$1
    [ -d "$folders" ] || {
      echo "Name a folder of bundles/ without its prefix, such as math, or headless.tests." >&2
      exit 2
    }
    # Maven does not see that the tests of later bundles need the responses.
    case $1 in math | model) ;; *) folders=$folders,bundles/org.trophos.responses ;; esac
    shift
    "$maven" -B -ntp -Plint -pl "$folders" -am -Dsurefire.failIfNoSpecifiedTests=false verify "$@"
    ;;
  format)
    "$maven" -B -q spotless:apply "$@"
    ;;
  package)
    "$maven" -B -q -Pall-systems clean package -Dmaven.test.skip=true \
      -pl "$without_tests" "$@" 9>&-
    releng/scripts/package.sh
    ;;
  bench)
    with_display "$maven" -B -ntp -Pbench clean verify "$@"
    keep_product "$product"
    releng/scripts/time-command.sh "$product/trophos"
    ;;
esac
