package org.trophos.boxproof;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.checker.BoxReport;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.cli.BadInputException;
import org.trophos.cli.PlotOption;
import org.trophos.cli.ProofOptions;
import org.trophos.cli.Subcommand;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Words;
import org.trophos.math.Cancellation;
import org.trophos.model.GauseForm;
import org.trophos.model.file.ModelException;
import org.trophos.storage.Job;
import org.trophos.storage.JobLabel;
import org.trophos.storage.ResumableTable;
import org.trophos.storage.Shard;
import org.trophos.storage.StorageException;
import picocli.CommandLine.ParameterException;

/**
 * A proof over a box as a command runs it: whole, as a shard, or from shards.
 *
 * @param inputs the files that are read, of which the first gives the title
 */
record ProofRun(Subcommand command, ProofOptions options, PlotOption plot, List<String> inputs) {
  /**
   * Searches and reports.
   *
   * @param output where the cells are kept, if it is not empty
   * @param shards files whose cells need not be tried again
   */
  void run(Problem problem, Shard shard, String output, List<Path> shards)
      throws BadInputException, StorageException, IOException {
    checkTargets(output);
    try {
      BoxProver prover = new BoxProver(problem, Cancellation.NEVER);
      Job job = problem.job(shard);
      if (output.isEmpty()) {
        search(prover, job, Optional.empty(), shards);
        return;
      }
      try (ResumableTable table = ResumableTable.open(Path.of(output), job)) {
        search(prover, job, Optional.of(table), shards);
      }
    } catch (GauseForm.MissingException e) {
      notApplicable(e, output);
    } catch (ModelException e) {
      throw new BadInputException(
          inputs.getFirst() + ": with its responses written out, " + e.getMessage());
    } catch (Journal.Unwritable e) {
      throw e.reason;
    }
  }

  void notApplicable(GauseForm.MissingException reason, String output) {
    Page page = BoxReport.notApplicable(reason);
    print(
        page,
        new Json()
            .put("verdict", page.verdict())
            .put("evidence", page.evidence())
            .put("summary", page.sentence()));
    Stream.of(options.certificate(), output)
        .filter(name -> !name.isEmpty())
        .forEach(
            name -> command.note("there is nothing to certify, so " + name + " was not written"));
  }

  private void checkTargets(String output) {
    Path certificate = command.target(options.certificate(), inputs.toArray(String[]::new));
    Path cells = command.target(output, inputs.toArray(String[]::new));
    if (!output.isEmpty()
        && Stream.of(cells, JobLabel.beside(cells))
            .map(path -> path.toAbsolutePath().normalize())
            .anyMatch(certificate.toAbsolutePath().normalize()::equals)) {
      throw new ParameterException(
          command.commandLine(),
          "--certificate would replace what --out keeps; give it another name");
    }
  }

  private void search(BoxProver prover, Job job, Optional<ResumableTable> table, List<Path> shards)
      throws StorageException {
    Journal journal = new Journal(job, table);
    for (Path file : shards) {
      journal.include(file);
    }
    if (journal.damaged() > 0) {
      command.note(
          "passed over "
              + Words.count(journal.damaged(), "damaged line", "damaged lines")
              + " among the stored cells; the result is not affected");
    }
    Certificate certificate = prover.search(job.shard(), journal, command::progress);
    command.progress(Double.NaN);
    if (table.isPresent()) {
      table.get().finish();
    }
    if (!job.shard().isWhole()) {
      report(job.shard(), journal);
      return;
    }
    if (!shards.isEmpty() && journal.tried() > 0) {
      command.note(
          "the shards had "
              + journal.reused()
              + " of the "
              + (journal.reused() + journal.tried())
              + " cells, and the rest were tried here");
    }
    print(BoxReport.page(certificate), BoxReport.json(certificate));
    if (!options.certificate().isEmpty()) {
      CertificateFile.write(certificate, Path.of(options.certificate()));
    }
    plot.write(command, () -> List.of(BoxReport.sheet(certificate)), inputs.toArray(String[]::new));
  }

  /** A shard has no verdict, lest it be taken for that of the box. */
  private void report(Shard shard, Journal journal) {
    command
        .out()
        .println(
            options.json()
                ? new Json()
                    .put("shard", shard.index())
                    .put("shards", shard.count())
                    .put("tried", journal.tried())
                    .put("resumed", journal.reused())
                : "Shard "
                    + shard
                    + " is finished: "
                    + Words.count(journal.tried(), "cell", "cells")
                    + " tried, and "
                    + journal.reused()
                    + " resumed. 'trophos join' gives the verdict.");
  }

  private void print(Page page, Json result) {
    if (options.json()) {
      command.out().println(result);
    } else {
      command.print(inputs.getFirst(), "proof", List.of(page));
    }
  }
}
