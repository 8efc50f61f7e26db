package org.trophos.cli;

/** What the process tells its caller. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int UNFINISHED = 1;
  public static final int BAD_INPUT = 2;

  /** Not seen by users: the start script goes on to open the workbench. */
  static final int OPEN_WORKBENCH = 75;

  private ExitStatus() {}
}
