package org.trophos.export;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Settings;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.TextEncoding;
import org.trophos.storage.BinaryFile;
import org.trophos.storage.Installation;
import org.trophos.storage.ScratchFolder;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.project.ProjectArchive;

/** The report on a model, or on all that a project holds. */
public final class Report {
  private static final int DEEPEST = 8;
  private static final long LONGEST_NOTE = 1_000_000;

  private final HtmlPage page;
  private final Inventory inventory;
  private final Cancellation cancellation;
  private final Set<String> plugins = new TreeSet<>();

  private Report(String title, Inventory inventory, Cancellation cancellation) {
    page = new HtmlPage(title);
    this.inventory = inventory;
    this.cancellation = cancellation;
  }

  public static String ofModel(
      String name, String text, Settings settings, Inventory inventory, Cancellation cancellation)
      throws ModelException {
    Model model = ModelReader.read(text, inventory.catalog());
    Report report =
        new Report(model.title().isEmpty() ? name : model.title(), inventory, cancellation);
    report.page.chapter(name);
    report.model(text, settings);
    return report.finish();
  }

  /**
   * Notes first, then models, saved analyses and the analyses' own files. A file that cannot be
   * read gets its reason.
   */
  public static String ofProject(
      Path folder, Inventory inventory, DoubleConsumer progress, Cancellation cancellation)
      throws StorageException {
    Path root = folder.toAbsolutePath().normalize();
    return ofFolder(
        root, folder, String.valueOf(root.getFileName()), inventory, progress, cancellation);
  }

  /** The same for a zipped project. The plug-ins that it brings are not installed or run. */
  public static String ofArchive(
      Path archive, Inventory inventory, DoubleConsumer progress, Cancellation cancellation)
      throws StorageException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path root = scratch.resolve("project");
      ProjectArchive.extract(archive, root);
      String title = archive.getFileName().toString().replaceFirst("(?i)\\.zip$", "");
      return ofFolder(root, archive, title, inventory, progress, cancellation);
    } catch (IOException e) {
      throw StorageException.writing(System.getProperty("java.io.tmpdir"), e);
    }
  }

  private static String ofFolder(
      Path root,
      Path source,
      String title,
      Inventory inventory,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws StorageException {
    Report report = new Report(title, inventory, cancellation);
    List<Path> files = files(root);
    if (files.isEmpty()) {
      throw new StorageException(
          source, "it holds no model, note or saved analysis; check the path");
    }
    for (Path file : files) {
      progress.accept((double) files.indexOf(file) / files.size());
      report.file(root.relativize(file).toString().replace(File.separatorChar, '/'), file);
    }
    return report.finish();
  }

  private static List<Path> files(Path root) throws StorageException {
    List<String> order =
        Stream.concat(
                Stream.of("md", "txt", "toml", "ode", "xml", "sbml", "analysis"),
                parts().stream().map(ReportPart::extension))
            .toList();
    ToIntFunction<Path> kind = file -> order.indexOf(extension(file));
    try (Stream<Path> all = Files.walk(root, DEEPEST)) {
      // A link could bring a file from outside the project into a report that is then shared.
      return all.filter(
              file ->
                  Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                      && kind.applyAsInt(file) >= 0
                      && !isOtherXml(file)
                      && !root.relativize(file).toString().matches("(?s)(.*[/\\\\])?\\..*"))
          .sorted(Comparator.comparingInt(kind).thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (IOException e) {
      throw StorageException.reading(root, e);
    } catch (UncheckedIOException e) {
      throw StorageException.reading(root, e.getCause());
    }
  }

  /** Much else than SBML ends in .xml. What cannot be read is left for the report to name. */
  private static boolean isOtherXml(Path file) {
    try {
      return extension(file).equals("xml") && !ModelReader.load(file).contains("sbml");
    } catch (IOException | ModelException e) {
      return false;
    }
  }

  private static String extension(Path file) {
    return file.getFileName().toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
  }

  private void file(String name, Path file) {
    cancellation.check();
    page.chapter(name);
    try {
      switch (extension(file)) {
        case "md", "txt" -> note(file);
        case "analysis" -> saved(file);
        case "toml", "ode", "xml", "sbml" -> model(ModelReader.load(file), Settings.NONE);
        default ->
            parts().stream()
                .filter(part -> part.extension().equals(extension(file)))
                .findFirst()
                .orElseThrow()
                .show(page, file, cancellation);
      }
    } catch (ModelException e) {
      page.paragraph(
          BinaryFile.of(file)
              .map(kind -> "It cannot be shown: " + kind.complaint("a model"))
              .orElse(
                  "It has an error on line "
                      + e.problems().getFirst().line()
                      + ": "
                      + e.getMessage()));
    } catch (StorageException | IOException e) {
      page.paragraph(
          "It cannot be shown: " + String.valueOf(e.getMessage()).replace(file.toString(), name));
    }
  }

  private void note(Path file) throws IOException, StorageException {
    Optional<BinaryFile> binary = BinaryFile.of(file);
    if (binary.isPresent()) {
      throw new StorageException(file, binary.get().complaint("a note"));
    }
    page.verbatim(
        Files.size(file) > LONGEST_NOTE
            ? "It is too long to be shown."
            : TextEncoding.decode(Files.readAllBytes(file)));
  }

  private void model(String text, Settings settings) throws ModelException {
    Analysis analysis = Analysis.read(text, inventory.catalog(), cancellation).proved();
    Model model = analysis.model();
    inventory.usedBy(model).forEach(plugin -> plugins.add(plugin.id() + " " + plugin.version()));
    page.paragraph(model.title());
    page.equations(model);
    page.folded("The model's file", text);
    page.sections(AnalysisType.allResults(analysis, settings));
    for (ReportPart part : parts()) {
      part.append(page, analysis, settings);
    }
  }

  private static List<ReportPart> parts() {
    return AnalysisType.contributing(ReportPart.class);
  }

  private void saved(Path file) throws StorageException {
    SavedAnalysis saved = SavedAnalysis.read(file);
    page.paragraph(saved.origin() + " " + saved.freshness(file).sentence());
    page.folded("The model as it was", saved.modelText());
    page.sections(saved.sections());
  }

  private String finish() {
    return page.finish(
        "Made by Trophos "
            + Installation.version()
            + " on Java "
            + Runtime.version().feature()
            + (plugins.isEmpty() ? "" : ", with the plug-ins " + String.join(", ", plugins))
            + ". Only what is marked “proved” is proved; the rest is numerical.");
  }
}
