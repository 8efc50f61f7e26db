package org.trophos.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.analysis.AnalysisType;
import org.trophos.storage.Job;
import org.trophos.storage.ResumableTable;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "join",
    description =
        "Joins the shards of an atlas or of a proof over a box, and gives what one run would have given.")
public final class JoinCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "What 'atlas' or 'prove' wrote with --shard and --out, in any order.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Writes the atlas to a file, or keeps the cells of the proof in one.")
  private String output = "";

  @Mixin private ProofOptions proof = new ProofOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  public Integer call() throws BadInputException, StorageException, IOException {
    Shards shards = Shards.of(files);
    if (shards.job().kind() == Job.Kind.PROOF) {
      AnalysisType.contributing(ProofJoiner.class)
          .getFirst()
          .join(shards, output, this, proof, plot);
      return ExitStatus.DONE;
    }
    if (proof.json() || !proof.certificate().isEmpty() || plot.isWanted()) {
      throw new ParameterException(
          commandLine(),
          "these are shards of an atlas, and --certificate, --json and --plot are for proofs");
    }
    if (output.isEmpty()) {
      return copy(shards, LineSink.of(out())) ? ExitStatus.DONE : ExitStatus.UNFINISHED;
    }
    try (ResumableTable table =
        ResumableTable.open(target(output, shards.inputs()), shards.job())) {
      table.clear();
      copy(shards, LineSink.of(table));
      table.finish();
    }
    return ExitStatus.DONE;
  }

  /** The header once, and then all the rows. Says whether all were wanted. */
  private static boolean copy(Shards shards, LineSink sink) throws StorageException {
    boolean headed = false;
    for (Path file : shards.files()) {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        if (headed) {
          reader.readLine();
        }
        headed = true;
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
          if (!sink.accept(line + "\n")) {
            return false;
          }
        }
      } catch (IOException e) {
        throw StorageException.reading(file, e);
      }
    }
    return true;
  }
}
