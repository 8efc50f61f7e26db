package org.trophos.boxproof;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.trophos.analysis.Box;
import org.trophos.checker.Goal;
import org.trophos.cli.ShardOptions;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.storage.Installation;
import org.trophos.storage.Job;
import org.trophos.storage.Shard;
import org.trophos.storage.StorageException;

/**
 * All that settles a proof over a box.
 *
 * @param model the certificate's own text, so that the search and the checker meet the same
 *     formulas
 */
record Problem(String model, Box box, BoxProver.Request request) {
  private static final String VERSION = "version of Trophos";
  private static final String USUAL = "the default";

  static Problem of(Model given, Box box, BoxProver.Request request)
      throws GauseForm.MissingException {
    return new Problem(
        ModelEdits.expanded(BoxProver.smooth(given, box), box.names()), box, request);
  }

  /** The inverse of {@link #job}, for the job that a file names. */
  static Problem of(Job job, Path file) throws StorageException {
    if (!job.setting(VERSION).equals(Installation.version())) {
      throw new StorageException(
          file,
          "Trophos "
              + job.setting(VERSION)
              + " made these shards, and this is "
              + Installation.version()
              + "; join them with that version");
    }
    Box box = Box.EMPTY;
    for (String range : job.setting("box").split(" ")) {
      String[] parts = range.split("[=:]");
      if (parts.length == 3) {
        box = box.with(parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
      }
    }
    String cells = job.setting(Job.LIMIT);
    return new Problem(
        job.setting("model"),
        box,
        new BoxProver.Request(
            Goal.parse(job.setting("claim")).orElseThrow(),
            cells.equals(USUAL) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cells)),
            Integer.parseInt(job.setting("effort"))));
  }

  /** It includes the version, because another may search differently, or have a fault mended. */
  Job job(Shard shard) {
    return new Job(
        Job.Kind.PROOF,
        Map.ofEntries(
            Map.entry("model", model),
            Map.entry("box", ShardOptions.spell(box)),
            Map.entry("claim", request.goal().key()),
            Map.entry("effort", Integer.toString(request.effort())),
            Map.entry(
                Job.LIMIT,
                request.cells().isPresent() ? Integer.toString(request.cells().getAsInt()) : USUAL),
            Map.entry(VERSION, Installation.version())),
        shard);
  }
}
