#!/bin/sh
# Builds, tests and measures Trophos, fetching the tools that it needs.
set -eu
root=$(dirname -- "$(readlink -f -- "$0")")
cd "$root"
# shellcheck source=releng/scripts/product.sh
. releng/scripts/product.sh
# shellcheck source=releng/scripts/progress.sh
. releng/scripts/progress.sh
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
  javadoc   write the reference of the plug-in API to .build/javadoc
  bench     run the benchmarks
END
}

# The API's only import is a null annotation, which is left out so that nothing need be fetched.
write_javadoc() {
  sources=.build/javadoc-sources
  rm -rf .build/javadoc $sources
  mkdir $sources
  for file in bundles/org.trophos.model/src/org/trophos/api/*.java; do
    sed '/^import org\.eclipse\.jdt\.annotation/d; /^@NonNullByDefault$/d' "$file" >"$sources/${file##*/}"
  done
  "$JAVA_HOME/bin/javadoc" -quiet -Werror -Xdoclint:all,-missing -encoding UTF-8 -notimestamp \
    -tag 'noimplement:t:Not for plug-ins to implement:' -windowtitle 'Trophos plug-in API' -d .build/javadoc $sources/*.java &&
    rm -rf .build/javadoc/resource-files/fonts # They are nine tenths of its size.
}

without_tests='!releng/org.trophos.headless.tests,!releng/org.trophos.workbench.tests,!releng/org.trophos.benchmarks'
command=${1:-product}
[ $# = 0 ] || shift
case $command in
  product | test | bundle | format | bench | package | javadoc) ;;
  -h | --help) usage && exit 0 ;;
  *) usage >&2 && exit 2 ;;
esac

lock_build
product=$(product_folder)
if [ "$command" = product ] && [ -x "$product/trophos" ]; then
  exit 0
fi
: >.build/build.log
need_jdk
[ "$command" = javadoc ] || need_maven
case $command in
  product)
    echo "Building Trophos. This takes a few minutes." >&2
    quietly "$maven" -B clean package -Dmaven.test.skip=true -pl "$without_tests" "$@"
    keep_product "$product"
    echo "Trophos is built." >&2
    ;;
  test)
    echo "Building and testing Trophos. The log is in .build/build.log" >&2
    quietly with_display "$maven" -B -T 2 -Plint clean verify "$@"
    keep_product "$product"
    site=$(printf '%s' "$root/.build/site" | sed 's/%/%25/g; s/ /%20/g; s/#/%23/g')
    quietly "$maven" -B -q -f releng/org.example.smith "-Dtrophos.site=file:$site" clean verify
    quietly write_javadoc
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
    quietly "$maven" -B -q spotless:apply "$@"
    ;;
  package)
    quietly "$maven" -B -Pall-systems clean package -Dmaven.test.skip=true -pl "$without_tests" "$@"
    quietly write_javadoc
    releng/scripts/package.sh
    ;;
  javadoc)
    quietly write_javadoc
    echo "$root/.build/javadoc/index.html"
    ;;
  bench)
    with_display "$maven" -B -ntp -Pbench clean verify "$@"
    keep_product "$product"
    releng/scripts/time-command.sh "$product/trophos"
    ;;
esac
