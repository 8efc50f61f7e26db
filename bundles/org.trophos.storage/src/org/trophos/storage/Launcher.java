package org.trophos.storage;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The start script, in the runs where it stays on as Java's parent. */
public final class Launcher {
  private static final Duration PAUSE = Duration.ofMillis(200);

  private Launcher() {}

  /** The script passes on the signals that it can catch, and SIGKILL is not one of them. */
  public static void endWithIt() {
    Long launcher = Long.getLong("trophos.launcher");
    if (launcher != null) {
      Thread.ofPlatform().daemon().name("Launcher").start(() -> watch(launcher));
    }
  }

  private static void watch(long launcher) {
    do {
      LockSupport.parkNanos(PAUSE.toNanos());
    } while (descendsFrom(ProcessHandle.current(), launcher));
    System.exit(1);
  }

  /** An orphan gets a new parent at once, while a dead process may stay listed for long. */
  private static boolean descendsFrom(ProcessHandle process, long ancestor) {
    return process
        .parent()
        .filter(parent -> parent.pid() == ancestor || descendsFrom(parent, ancestor))
        .isPresent();
  }
}
