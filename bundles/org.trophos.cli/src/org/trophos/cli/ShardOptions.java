package org.trophos.cli;

import java.util.stream.Collectors;
import org.trophos.analysis.Box;
import org.trophos.document.Csv;
import org.trophos.storage.Shard;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Which part of a long job {@code --shard} asks for, and where {@code --out} keeps it. */
public final class ShardOptions {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does only part I of N, counted from 1. 'join' puts the parts together.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Writes to a file as it goes, and resumes it if it is unfinished.")
  private String output = "";

  public Shard shard(Subcommand command) {
    return Shard.parse(shard)
        .orElseThrow(
            () ->
                new ParameterException(
                    command.commandLine(), "--shard must be I/N with I from 1 to N, such as 3/8"));
  }

  /** A box as a setting of a job, in its own order and with every digit. */
  public static String spell(Box box) {
    return box.names().stream()
        .map(
            name ->
                name
                    + "="
                    + Csv.number(box.range(name).lower())
                    + ":"
                    + Csv.number(box.range(name).upper()))
        .collect(Collectors.joining(" "));
  }

  /** Empty if there is none. */
  public String output() {
    return output;
  }
}
