# shellcheck shell=sh disable=SC2154
# Finds or installs what the build needs. The caller sets $root.

MAVEN_VERSION=3.9.16
MAVEN_SHA256=80ffca22aed9e8b9713a232f3394fd81d7f20322df75efdb2b047dbd3e3a23bb

# Installs a Debian package if that needs no password; otherwise names it.
install_package() {
  sudo=
  [ "$(id -u)" = 0 ] || sudo="sudo -n"
  if command -v apt-get >/dev/null && $sudo true 2>/dev/null; then
    echo "Installing $1" >&2
    $sudo apt-get -qq update >/dev/null 2>&1 || true
    if said=$($sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y install "$1" 2>&1); then
      return 0
    fi
    printf '%s\n' "$said" | tail -n 20 >&2
  fi
  echo "Trophos needs $2. Install the package $1, or your system's equivalent, and try again." >&2
  return 1
}

need_jdk() {
  # shellcheck source=features/org.trophos.feature/rootfiles/find-java.sh
  . "$root/features/org.trophos.feature/rootfiles/find-java.sh"
  find_java javac >/dev/null || install_package openjdk-21-jdk "a JDK of version 21 or newer"
  JAVA_HOME=$(find_java javac)
  export JAVA_HOME
}

# Tycho needs Maven 3.9. Any older Maven can fetch it, and honours the user's mirror in doing so.
need_maven() {
  cache=${XDG_CACHE_HOME:-$HOME/.cache}/trophos
  maven=$cache/apache-maven-$MAVEN_VERSION/bin/mvn
  [ ! -x "$maven" ] || return 0
  command -v mvn >/dev/null || install_package maven "Maven"
  echo "Fetching Maven $MAVEN_VERSION" >&2
  mkdir -p "$cache"
  # Outside the work tree, or the older Maven would try to load Tycho.
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  (cd "$scratch" && quietly mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=.)
  archive=$scratch/apache-maven-$MAVEN_VERSION-bin.tar.gz
  sum=$(sha256sum "$archive" 2>/dev/null || shasum -a 256 "$archive")
  if [ "${sum%% *}" != "$MAVEN_SHA256" ]; then
    echo "The Maven archive that was fetched has the wrong checksum." >&2
    return 1
  fi
  tar -xzf "$archive" -C "$scratch"
  [ -x "$maven" ] || mv "$scratch/apache-maven-$MAVEN_VERSION" "$cache/"
  rm -rf "$scratch"
}

need_gtk() {
  [ "$(uname)" = Linux ] || return 0
  # Where there is no ldconfig to ask, GTK is taken to be there.
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  case $libraries in
    *libgtk-3.so.0*) ;;
    *) install_package libgtk-3-0 "GTK 3" ;;
  esac
}

# Runs a command on a virtual screen, so that the workbench's tests neither need nor disturb a desktop.
with_display() {
  if [ "$(uname)" != Linux ]; then
    "$@" 9>&-
    return
  fi
  need_gtk || return
  command -v xvfb-run >/dev/null || install_package xvfb "Xvfb" || return
  command -v xauth >/dev/null || install_package xauth "xauth" || return
  GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run -a -s "-screen 0 1280x800x24" "$@" 9>&-
}
