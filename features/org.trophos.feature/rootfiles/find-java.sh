# shellcheck shell=sh
# Prints the home of a Java 21 or newer that has the given program, without starting it.
find_java() {
  on_path=$(command -v java) && on_path=$(readlink -f "$on_path")
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOMEBREW_PREFIX:-/opt/homebrew}"/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/lib/jvm/* /usr/lib64/jvm/* "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ ! -x "$candidate/bin/$1" ] || [ ! -r "$candidate/release" ]; then
      continue
    fi
    while IFS='="' read -r key _ version _; do
      if [ "$key" = JAVA_VERSION ] && [ "${version%%[!0-9]*}" -ge 21 ]; then
        echo "$candidate"
        return 0
      fi
    done <"$candidate/release"
  done
  return 1
}
