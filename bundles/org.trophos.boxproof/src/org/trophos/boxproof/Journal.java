package org.trophos.boxproof;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.trophos.checker.Argument;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.document.Json;
import org.trophos.storage.Digests;
import org.trophos.storage.Job;
import org.trophos.storage.ResumableTable;
import org.trophos.storage.StorageException;

/**
 * What came of each cell that has been tried, a line each in the order in which they ended. Each
 * line has a checksum that covers the problem too, so a damaged or stray one is never believed: its
 * cell is tried again.
 */
final class Journal implements BoxProver.Memory {
  private static final int CHECK_DIGITS = 16;

  private final String problem;
  private final Optional<ResumableTable> table;
  private final Map<String, BoxProver.Attempt> own = new ConcurrentHashMap<>();
  private final Map<String, BoxProver.Attempt> others = new ConcurrentHashMap<>();
  private final AtomicInteger tried = new AtomicInteger();
  private final AtomicInteger reused = new AtomicInteger();
  private int damaged;

  /** Carries a failure to write out of the search. */
  static final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final StorageException reason;

    private Unwritable(StorageException reason) {
      super(reason);
      this.reason = reason;
    }
  }

  /** Takes up what the table has, and adds to it. */
  Journal(Job job, Optional<ResumableTable> table) throws StorageException {
    problem = Digests.of(job.withoutLimit().settings().toString());
    this.table = table;
    if (table.isPresent()) {
      table.get().read((number, line) -> take(line, own));
    }
  }

  /** Takes up the cells of a shard as well. */
  void include(Path file) throws StorageException {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        take(line, others);
      }
    } catch (IOException e) {
      throw StorageException.reading(file, e);
    }
  }

  @Override
  public BoxProver.Attempt recall(String cell, Supplier<BoxProver.Attempt> work) {
    Optional<BoxProver.Attempt> known =
        Optional.ofNullable(own.get(cell)).or(() -> Optional.ofNullable(others.get(cell)));
    (known.isPresent() ? reused : tried).incrementAndGet();
    BoxProver.Attempt attempt = known.orElseGet(work);
    if (table.isPresent() && !own.containsKey(cell)) {
      try {
        table.get().append(line(cell, attempt));
      } catch (StorageException e) {
        throw new Unwritable(e);
      }
    }
    return attempt;
  }

  /** The cells that this run worked out. */
  int tried() {
    return tried.get();
  }

  /** The cells that this run found done. */
  int reused() {
    return reused.get();
  }

  /** The lines that were passed over. */
  int damaged() {
    return damaged;
  }

  private String line(String cell, BoxProver.Attempt attempt) {
    String text =
        CertificateFile.encode(attempt.leaf())
            .put("cell", cell)
            .put("hopeless", attempt.hopeless())
            .toString();
    return check(text) + text + "\n";
  }

  private void take(String line, Map<String, BoxProver.Attempt> cells) {
    String text = line.substring(Math.min(line.length(), CHECK_DIGITS + 1));
    if (!line.startsWith(check(text))) {
      damaged++;
      return;
    }
    Json json = Json.parse(text);
    Certificate.Leaf leaf = (Certificate.Leaf) CertificateFile.decode(json);
    cells.put(
        json.text("cell"),
        new BoxProver.Attempt(
            leaf.argument().ground() == Argument.Ground.OPEN ? Certificate.Leaf.OPEN : leaf,
            json.flag("hopeless")));
  }

  private String check(String text) {
    return Digests.of(problem + text).substring(0, CHECK_DIGITS) + " ";
  }
}
