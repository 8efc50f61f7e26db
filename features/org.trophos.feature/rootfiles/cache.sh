# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# The cache that commands start from: their classes and, from Java 25, the profiles of their methods.
# The launcher sets $install, $home, $java_home, $options, $boot and $path.

# Sets $archive to the option that names a finished cache, and changes $boot to match.
use_cache() {
  # The name covers all that Java checks before it trusts a cache.
  # shellcheck disable=SC2012 # Only the checksum is used.
  key=$(LC_ALL=C TZ=UTC0 ls -lLn "$java_home/lib/modules" "$install"/*.txt "$install"/plugins/org.trophos.* | cksum)
  for cache in "$install/cache/commands-${key%% *}" "$home/cache/commands-${key%% *}"; do
    for kind in AOTCache SharedArchiveFile; do
      if [ -r "$cache/$kind" ] && [ -r "$cache/boot.jar" ]; then
        archive=-XX:$kind=$cache/$kind boot=$cache/boot.jar
        # Only the optimising compiler uses the profiles. Without it they would bring on needless compiling.
        case $kind$options in AOTCache*TieredStopAtLevel=1*) options="$options -XX:-AOTReplayTraining" ;; esac
        return 0
      fi
    done
  done
  return 1
}

# Whoever makes the folder fills it. One that is unfinished after an hour was interrupted, or has failed.
claim_cache() {
  [ ! -d "$cache" ] || find "$cache" -prune -mmin +60 -exec rm -rf {} +
  mkdir -p "$home/cache" && mkdir "$cache"
} 2>/dev/null

# Runs the commands of training.txt. The file that use_cache looks for comes last, and whole.
fill_cache() (
  java="$(CDPATH='' cd -- "$java_home" && pwd)/bin/java"
  mkdir "$cache/work" && cd "$cache/work" || exit
  read_options command
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  nice -n 19 "$java" $options -cp "$path" org.trophos.cli.cache.BootJar "$boot" boot.jar && mv boot.jar "$cache" || exit
  set -- nice -n 19 "$java" $options -Dtrophos.home=. "-Xbootclasspath/a:$cache/boot.jar" -cp "$path"
  if "$java" -XX:+PrintFlagsFinal -version 2>&1 | grep -q AOTCacheOutput; then
    kind=AOTCache
    # Machine code is left out, since the nodes of a cluster share a home but not a processor.
    train "$@" -XX:AOTMode=record -XX:AOTConfiguration=recorded &&
      "$@" -XX:AOTMode=create -XX:AOTConfiguration=recorded -XX:AOTCache=made -XX:-AOTAdapterCaching
  else
    kind=SharedArchiveFile
    train "$@" -XX:ArchiveClassesAtExit=made
  fi && chmod a+r made && mv made "$cache/$kind"
  cd .. && rm -rf work
  # Caches are large, so only those of the last three builds or Javas are kept, and no archive of an earlier release.
  rm -f "$home"/cache/*.jsa
  # shellcheck disable=SC2012 # The names are our own, and ls sorts by age.
  ls -dt "$home"/cache/commands-* | tail -n +4 | while IFS= read -r old; do rm -rf "$old"; done
)

train() {
  "$@" org.trophos.cli.cache.Training "$install/training.txt" "$install"/plugins/org.trophos.app_*.jar
}

# Uses the cache. If there is none it is made behind the command, or first if TROPHOS_CACHE is 'wait'.
prepare_cache() {
  # Java refuses to start with two choices of a cache.
  case "${TROPHOS_CACHE:-} ${TROPHOS_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    'off '* | *-Xshare:* | *-XX:AOT* | *-XX:Shared* | *-XX:ArchiveClasses* | *-XX:DumpLoaded*) return ;;
  esac
  ! use_cache || return
  # A colon would split the boot path.
  case $home in *:*) return ;; esac
  claim_cache || return
  if [ "${TROPHOS_CACHE:-}" = wait ]; then
    said=$(fill_cache </dev/null 2>&1 >/dev/null)
    use_cache || printf 'trophos: the cache could not be made, so commands will start slowly\n%s\n' "$said" >&2
  else
    # It holds none of the caller's pipes open, and is no child of the command.
    (
      exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
      trap '' HUP
      fill_cache &
    )
  fi
}
