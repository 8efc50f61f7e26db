package org.trophos.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.document.Hypothesis;
import org.trophos.document.Page;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** An analysis as plain text, for a terminal. */
public final class TextReport {
  private static final String INDENT = "  ";

  private final List<String> lines = new ArrayList<>();

  private TextReport() {}

  /** One screen: the conclusion, the attractors, and a line for each theorem. */
  public static List<String> brief(String file, Analysis analysis) {
    TextReport report = titled(file, analysis.model());
    for (AnalysisType type : AnalysisType.routine()) {
      if (type.is(AnalysisType.Trait.SUMMARY)) {
        type.contribution().pages(analysis).forEach(page -> report.add(type.heading(), page));
      }
    }
    report.lines.add("");
    for (AnalysisType type : AnalysisType.routine()) {
      type.contribution()
          .status(analysis)
          .ifPresent(status -> report.addLine(type.heading(), status));
    }
    report.lines.addAll(
        List.of("", "--full shows every hypothesis, and all the equilibria and cycles."));
    return report.lines.stream().map(TextReport::harmless).toList();
  }

  private static TextReport titled(String file, Model model) {
    TextReport report = new TextReport();
    report.lines.add(model.title().isEmpty() ? file : model.title() + " (" + file + ")");
    return report;
  }

  private void addLine(String heading, String status) {
    lines.add(String.format(Locale.ROOT, "%-14s %s", heading, status));
  }

  public static List<String> of(String file, Analysis analysis) {
    Model model = analysis.model();
    TextReport report = titled(file, model);
    report.lines.add(
        INDENT
            + model.family().label()
            + model.parameters().entrySet().stream()
                .map(e -> ", " + e.getKey() + " = " + Numbers.literal(e.getValue()))
                .collect(Collectors.joining()));
    model
        .functions()
        .forEach(
            (name, formula) -> report.lines.add(INDENT + name + " = " + formula.text().strip()));
    model
        .equations()
        .forEach(
            (name, formula) -> report.lines.add(INDENT + name + "′ = " + formula.text().strip()));
    model
        .derived()
        .forEach(
            (name, formula) -> report.lines.add(INDENT + name + " = " + formula.text().strip()));
    model.timing().events().forEach(event -> report.lines.add(INDENT + event));
    for (AnalysisType type : AnalysisType.routine()) {
      type.contribution().pages(analysis).forEach(page -> report.add(type.heading(), page));
    }
    return report.lines.stream().map(TextReport::harmless).toList();
  }

  /** Sheets that were saved, by the keys of their sections. */
  public static List<String> of(String title, Map<String, Result> sections) {
    TextReport report = new TextReport();
    report.lines.add(title);
    sections.forEach(
        (key, result) ->
            result
                .sheets()
                .forEach(sheet -> report.add(AnalysisType.headingOf(key), sheet.page())));
    return report.lines.stream().map(TextReport::harmless).toList();
  }

  /** Text from a file must not be able to send commands to the terminal. */
  public static String harmless(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }

  private void add(String heading, Page page) {
    lines.add("");
    lines.add(heading + ": " + page.status());
    if (!page.sentence().isEmpty()) {
      lines.add(INDENT + page.sentence());
    }
    for (Hypothesis item : page.checklist()) {
      lines.add(
          INDENT
              + Page.mark(item.verdict())
              + " "
              + item.statement()
              + (item.detail().isEmpty() ? "" : "  [" + item.detail() + "]"));
    }
    page.tables().forEach(this::add);
    page.notes().forEach(note -> lines.add(INDENT + note));
  }

  private void add(Page.Table table) {
    lines.add(INDENT + table.heading());
    int[] widths = table.widths();
    for (List<String> row : table.rows()) {
      lines.add(
          (INDENT
                  + INDENT
                  + IntStream.range(0, row.size())
                      .mapToObj(
                          k ->
                              row.get(k) + " ".repeat(Math.max(0, widths[k] - row.get(k).length())))
                      .collect(Collectors.joining("  ")))
              .stripTrailing());
    }
  }
}
