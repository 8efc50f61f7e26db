# shellcheck shell=sh disable=SC2154
# Where the built product is kept. The caller sets $root.

# A folder named after the content of the sources, so that a rebuild never disturbs a running Trophos.
product_folder() {
  sum=$(cd "$root" && find pom.xml .mvn bundles features examples docs README.md CONTRIBUTING.md \
    target-platform releng/org.trophos.product \
    \( -name target -o -name bin -o -name src_test -o -name '.polyglot*' -o -name '.tycho*' -o -name pom.tycho \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
  echo "$root/.build/product-${sum%% *}"
}

# Lets one build run at a time, where the system has flock.
lock_build() {
  mkdir -p "$root/.build"
  if command -v flock >/dev/null; then
    exec 9>"$root/.build/lock"
    flock 9
  fi
}

keep_product() {
  [ ! -d "$1" ] || return 0
  plugins=$(find "$root/releng/org.trophos.product/target/products" -type d -name plugins | head -n 1)
  # shellcheck disable=SC2012 # The names are our own, and ls sorts by age.
  ls -dt "$root"/.build/product-* 2>/dev/null | tail -n +3 | while IFS= read -r old; do rm -rf "$old"; done
  mv "${plugins%/plugins}" "$1"
  rm -rf "$root/.build/site"
  mv "$root/releng/org.trophos.product/target/repository" "$root/.build/site"
  # The cache that commands start from is kept with the product, for every user of it.
  TROPHOS_CACHE=wait TROPHOS_HOME=$1 TROPHOS_OPTS='' "$1/trophos" --version >/dev/null
}
