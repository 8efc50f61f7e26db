#!/bin/sh
# Turns the products that Tycho has built into archives in dist/.
set -eu
root=$(readlink -f -- "$(dirname -- "$0")/../..")
built=$root/releng/org.trophos.product/target
parts=$root/releng/package
work=$built/packages
dist=$root/dist
version=$(sed -n 's/.* version="\([0-9.]*\)\.qualifier".*/\1/p' "$root/releng/org.trophos.product/trophos.product")
rm -rf "$work" "$dist"
mkdir -p "$work" "$dist"

# Fails on a library whose licence is not listed.
notices() {
  echo "Trophos is free software under the Eclipse Public License 2.0; see LICENSE. It comes with the libraries"
  echo "below, unchanged. Their sources are on Maven Central, and their jars hold their own notices."
  for jar in "$1"/plugins/*; do
    echo "${jar##*/}"
  done | awk -F '\t' '
    NR == FNR { prefix[++count] = $1; terms[count] = $2 " (" $3 ")"; next }
    /^org\.trophos\./ { next }
    { for (k = 1; k <= count && index($0, prefix[k]) != 1; k++) {} }
    k > count { print "releng/package/licences.tsv lacks " $0 > "/dev/stderr"; exit 1 }
    { jars[k] = jars[k] "\n  " $0 }
    END { for (k = 1; k <= count; k++) if (k in jars) print "\n" terms[k] jars[k] }' "$parts/licences.tsv" -
  echo
  cat "$root/bundles/org.trophos.export/src/org/trophos/export/DejaVuSans-LICENSE.txt"
}

# Copies one system's product, without p2's records, which name the folder that it was built in.
copy() {
  plugins=$(find "$built/products/trophos/$1" -type d -name plugins | head -n 1)
  mkdir -p "$2"
  cp -R "${plugins%/plugins}/." "$2"
  rm -rf "$2/p2" "$2/artifacts.xml" "$2/configuration/org.eclipse.update"
  cp -R "$root/LICENSE" "$root/README.md" "$root/CITATION.cff" "$root/docs" "$root/examples" "$2"
  cp -R "$root/.build/javadoc" "$2/docs"
  notices "$2" >"$2/THIRD-PARTY.txt"
}

zip_up() {
  "$JAVA_HOME/bin/jar" --create --no-manifest --file "$dist/trophos-$version-$1.zip" -C "$2" .
}

tar_up() {
  tar -czf "$dist/trophos-$version-$1.tar.gz" --owner=0 --group=0 --mode=a+rX -C "$2" "$3"
}

if [ "$(uname -sm)" = "Linux x86_64" ]; then
  linux=$work/linux/trophos
  copy linux "$linux"
  cp "$parts/trophos.png" "$parts/add-to-menu" "$linux"
  "$JAVA_HOME/bin/jlink" --add-modules java.se,jdk.unsupported,jdk.xml.dom,jdk.zipfs,jdk.charsets,jdk.crypto.ec \
    --no-header-files --no-man-pages --generate-cds-archive --output "$linux/runtime" >/dev/null
  printf '\nThe OpenJDK runtime (GPL-2.0 with the Classpath Exception); see runtime/legal\n' >>"$linux/THIRD-PARTY.txt"
  tar_up linux-x86_64 "$work/linux" trophos
else
  echo "The Linux archive holds this machine's Java, so it is made on Linux x86-64 only." >&2
fi

windows=$work/windows/trophos
copy win32 "$windows"
rm "$windows/trophos" "$windows"/*.sh "$windows/training.txt"
cp "$parts/trophos.ico" "$windows"
sed 's/$/\r/' "$parts/trophos.cmd" >"$windows/trophos.cmd"
zip_up windows-x86_64 "$work/windows"

contents=$work/macos/Trophos.app/Contents
copy macosx "$contents/Eclipse"
mkdir "$contents/MacOS" "$contents/Resources"
cp "$parts/start-macos" "$contents/MacOS/trophos"
cp "$parts/trophos.icns" "$contents/Resources"
sed "s/VERSION/$version/" "$parts/Info.plist" >"$contents/Info.plist"
tar_up macos-aarch64 "$work/macos" Trophos.app

cp "$root/LICENSE" "$built/repository"
notices "$built/repository" >"$built/repository/THIRD-PARTY.txt"
zip_up update-site "$built/repository"

if grep -rlF -- "$root/" "$work" "$built/repository"; then
  echo "The files above name the folder of this build." >&2
  exit 1
fi
ls "$dist"
