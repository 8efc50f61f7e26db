package org.trophos.cli;

import picocli.CommandLine.Option;

/** How the result of a proof over a box is wanted. */
public final class ProofOptions {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Writes a certificate for 'verify'.")
  private String certificate = "";

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  /** Empty if none is wanted. */
  public String certificate() {
    return certificate;
  }

  public boolean json() {
    return json;
  }
}
