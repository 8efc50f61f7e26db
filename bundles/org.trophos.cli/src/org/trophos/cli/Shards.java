package org.trophos.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trophos.storage.Job;
import org.trophos.storage.JobLabel;
import org.trophos.storage.Shard;
import org.trophos.storage.StorageException;

/**
 * All the shards of one job, each finished and unchanged since.
 *
 * @param job the whole
 * @param files in the order of the shards
 */
public record Shards(Job job, List<Path> files) {
  private record Part(Path file, Job job, Optional<JobLabel.Seal> seal) {}

  /** Names every fault at once, since mending one may mean hours in a queue. */
  static Shards of(List<String> names) throws BadInputException {
    List<String> faults = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    Set<String> given = Set.copyOf(names);
    for (String name : names) {
      // A pattern such as part* takes in the labels too.
      if (name.endsWith(JobLabel.ENDING) && given.contains(tableOf(name))) {
        continue;
      }
      try {
        parts.add(read(Path.of(name)));
      } catch (StorageException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    if (parts.isEmpty()) {
      throw new BadInputException(String.join("\n", faults));
    }
    boolean allKnown = faults.isEmpty();
    Part typical = typical(parts);
    TreeMap<Long, Path> files = new TreeMap<>();
    for (Part part : parts) {
      try {
        place(part, typical, files);
        checkFinished(part);
      } catch (StorageException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    long count = typical.job.shard().count();
    if (allKnown && files.size() < count) {
      faults.add(missing(files.keySet(), count));
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(String.join("\n", faults));
    }
    return new Shards(typical.job.whole(), List.copyOf(files.values()));
  }

  /** The files and their labels, none of which a result may replace. */
  public String[] inputs() {
    return files.stream()
        .flatMap(file -> Stream.of(file, JobLabel.beside(file)))
        .map(Path::toString)
        .toArray(String[]::new);
  }

  private static String tableOf(String label) {
    return label.substring(0, label.length() - JobLabel.ENDING.length());
  }

  private static Part read(Path file) throws StorageException {
    if (!Files.isRegularFile(file)) {
      throw new StorageException(
          file,
          Files.exists(file)
              ? "this is not an ordinary file; name the shards themselves"
              : "there is no such file; check the path, and that its shard has run");
    }
    Optional<JobLabel> label = JobLabel.of(file);
    if (label.isEmpty()) {
      throw new StorageException(
          file,
          file.toString().endsWith(JobLabel.ENDING)
              ? "this is only the label of a shard; name " + tableOf(file.toString())
              : "it is not known as a shard, because "
                  + JobLabel.beside(file).getFileName()
                  + " is not beside it; make shards with --out, and keep each with its .job file");
    }
    if (label.get() instanceof JobLabel.Described described) {
      return new Part(file, described.job(), described.seal());
    }
    throw new StorageException(
        file,
        "an earlier version of Trophos did not record which shard this is; run its command again, which keeps its rows");
  }

  /** The first of the job that most belong to, so that the odd one out is blamed. */
  private static Part typical(List<Part> parts) {
    Map<Job, List<Part>> jobs = new LinkedHashMap<>();
    for (Part part : parts) {
      Job first =
          new Job(part.job.kind(), part.job.settings(), new Shard(1, part.job.shard().count()));
      jobs.computeIfAbsent(first, any -> new ArrayList<>()).add(part);
    }
    return Collections.max(jobs.values(), Comparator.comparingInt(List::size)).getFirst();
  }

  private static void place(Part part, Part typical, Map<Long, Path> files)
      throws StorageException {
    Optional<String> difference = part.job.difference(typical.job);
    if (difference.isPresent()) {
      throw new StorageException(
          part.file,
          "it belongs to another job than "
              + typical.file
              + ": "
              + difference.get()
              + "; leave it out, or make it again as the others were made");
    }
    long index = part.job.shard().index();
    if (files.containsKey(index)) {
      throw new StorageException(
          part.file,
          "shard "
              + part.job.shard()
              + " is repeated, after "
              + files.get(index)
              + "; give each once");
    }
    files.put(index, part.file);
  }

  private static void checkFinished(Part part) throws StorageException {
    String shard = "shard " + part.job.shard();
    if (part.seal.isEmpty()) {
      throw new StorageException(
          part.file, shard + " is unfinished; wait for it, or run its command again to resume it");
    }
    try (FileChannel channel = FileChannel.open(part.file)) {
      if (!JobLabel.Seal.of(channel).equals(part.seal.get())) {
        throw new StorageException(
            part.file,
            shard
                + " has changed since it was finished, as when a copy breaks off or another program saves it; copy it afresh, or remove it and run its command again");
      }
    } catch (IOException e) {
      throw StorageException.reading(part.file, e);
    }
  }

  /** The numbers are written as Slurm's --array takes them. */
  private static String missing(Set<Long> ascending, long count) {
    List<String> gaps = new ArrayList<>();
    long next = 1;
    for (long index : Stream.concat(ascending.stream(), Stream.of(count + 1)).toList()) {
      if (index > next) {
        gaps.add(index == next + 1 ? Long.toString(next) : next + "-" + (index - 1));
      }
      next = index + 1;
    }
    String which = String.join(",", gaps) + " of " + count;
    return ascending.size() == count - 1
        ? "trophos: shard " + which + " is missing; run it, and name its file too"
        : "trophos: shards " + which + " are missing; run them, and name their files too";
  }
}
