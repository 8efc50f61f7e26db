package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.Latex;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.export.SheetFiles;

class ExportTest {
  private static final String HOSTILE = "</title><script>alert(1)</script> & \\\\input{x} 100%";

  @TempDir Path folder;

  private String model() throws IOException {
    String text =
        Files.readString(
            Path.of(System.getProperty("trophos.root"), "examples/bolger-2020/fig4b-stable.toml"));
    return Files.writeString(
            folder.resolve("model.toml"),
            text.replaceFirst(
                "title = .*", Matcher.quoteReplacement("title = \"" + HOSTILE + "\"")))
        .toString();
  }

  private Path plot(String name, String... line) {
    Path file = folder.resolve(name);
    Run run =
        Run.of(
            Stream.concat(Stream.of(line), Stream.of("--plot", file.toString()))
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return file;
  }

  private Path fitted(String name) throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("data.txt"),
            "=cmd(),<b>&\\y,g\n1,1,$\\x\n2,1.5,$\\x\n4,1.9,$\\x\n8,2,$\\x\n");
    return plot(
        name,
        "fit",
        data.toString(),
        "--x",
        "1",
        "--y",
        "2",
        "--group",
        "3",
        "--response",
        "atan_response");
  }

  @Test
  void namesStayTextInSvgCsvAndLatex() throws Exception {
    String shown =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(fitted("figure.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(shown.contains("<b>&\\y") && shown.contains("=cmd()"));
    assertTrue(
        Files.readAllLines(fitted("figure.csv")).stream()
            .skip(1)
            .allMatch(row -> row.startsWith("'=cmd(),")));
    assertTrue(Files.readString(fitted("table.tex")).contains("{atan\\_response}"));
  }

  @Test
  void theDataOfAFigureAreItsCurves() throws IOException {
    List<String[]> rows =
        Files.readAllLines(plot("data.csv", "analyze", model(), "--view", "nullcline")).stream()
            .map(row -> row.split(","))
            .filter(cells -> cells[2].equals("F(x)"))
            .toList();
    assertTrue(rows.size() > 100);
    for (String[] cells : rows) {
      double x = Double.parseDouble(cells[4]);
      assertEquals((8 - 1.3788 - 2 * x) / (2 + 2 / (0.5 + x)), Double.parseDouble(cells[5]), 1e-9);
    }
  }

  @Test
  void aBitmapHasThreeHundredDotsAnInchAndACurveInIt() throws IOException {
    BufferedImage image =
        ImageIO.read(plot("figure.png", "bifurcate", model(), "--vary", "S0=1:9").toFile());
    assertEquals(440 * 300 / 72, image.getWidth());
    assertTrue(
        Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour -> (colour & 0xffffff) == Layer.Ink.MAIN.light())
                .count()
            > 3000);
  }

  @Test
  void aFigureHasTheSizeThatIsAskedFor() throws IOException {
    BufferedImage image =
        ImageIO.read(
            plot("a.png", "simulate", model(), "--until", "5", "--plot-size", "1001x700px")
                .toFile());
    assertEquals(List.of(1001, 700), List.of(image.getWidth(), image.getHeight()));
    assertTrue(
        Files.readString(
                plot("a.svg", "simulate", model(), "--until", "5", "--plot-size", "12.7 × 7,62 CM"))
            .contains("width=\"360pt\" height=\"216pt\""));
    try (PDDocument pdf =
        Loader.loadPDF(
            plot("a.pdf", "simulate", model(), "--until", "5", "--plot-size", "4x3in").toFile())) {
      assertEquals("[0.0,0.0,288.0,216.0]", pdf.getPage(0).getMediaBox().toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.svg, 120x80, and a unit",
    "a.svg, 1.2.3x80mm, and a unit",
    "a.svg, 0x80mm, from 60x45mm",
    "a.png, 90x90in, to 1200x1200mm",
    "a.csv, 120x80mm, needs --plot with",
    "a.pdf, 100x80mm, too small for 2 plots"
  })
  void aSizeThatCannotBeMetIsRefused(String name, String size, String reason) throws IOException {
    Path file = folder.resolve(name);
    Run run =
        Run.of(
            "analyze", model(), "--view", "dulac", "--plot", file.toString(), "--plot-size", size);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(reason), run.err());
    assertFalse(Files.exists(file));
  }

  @Test
  void aPdfHasSignsAndGreekAsText() throws Exception {
    String label = "I₁ ∪ I₂ ∈ φψβϑϕ ≤ ∞";
    Figure figure = new Figure(new Figure.Axis(label, 0, 1), new Figure.Axis("y", 0, 1), List.of());
    Path file = folder.resolve("signs.pdf");
    SheetFiles.write(
        file,
        "",
        List.of(new Sheet(Page.saying(Verdict.NOT_APPLICABLE, "", ""), List.of(figure))),
        Optional.empty());
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      String text = new PDFTextStripper().getText(pdf);
      assertTrue(text.contains(label), text);
    }
  }

  @Test
  void aReportIsSelfContainedAndRunsNothing() throws IOException {
    model();
    Files.writeString(folder.resolve("notes.md"), "<img src=x onerror=alert(1)>");
    Files.writeString(folder.resolve("broken.toml"), "format = 1\nfamily = 'gaus'\n");
    Run.of(
        "prove",
        model(),
        "--vary",
        "S0=3:4",
        "--certificate",
        folder.resolve("proof.json").toString());
    Path report = folder.resolve("report.html");
    assertEquals(0, Run.of("report", folder.toString(), "--out", report.toString()).status());
    String html = Files.readString(report);
    assertFalse(
        Pattern.compile("<(script|img|link)|href=\"[^#]|" + Pattern.quote(folder.toString()))
            .matcher(html)
            .find());
    for (String part :
        List.of(
            "&lt;script&gt;",
            "&lt;img",
            "<mfrac>",
            "<svg",
            "error on line 2",
            "Checked again",
            "globally stable for all 3 ≤ S0 ≤ 4",
            "Made by Trophos")) {
      assertTrue(html.contains(part), part);
    }
  }

  @Test
  void aPlotNeverReplacesItsInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "x,y\n1,1\n2,1.5\n4,2\n");
    assertEquals(
        2,
        Run.of("fit", data.toString(), "--x", "x", "--y", "y", "--plot", data.toString()).status());
    assertEquals("x,y\n1,1\n2,1.5\n4,2\n", Files.readString(data));
  }

  @Test
  void raisedAndLoweredDigitsAreTypeset() {
    assertEquals("I$_1$ x$^2$ h$^-$$^1$", Latex.escape("I₁ x² h⁻¹"));
  }

  @Test
  void anAtlasIsPlottedWithItsRegimesNamed() throws IOException {
    String svg =
        Files.readString(
            plot(
                "atlas.svg",
                "atlas",
                model(),
                "--vary",
                "S0=0.1:12",
                "--vary",
                "D=0.1:3",
                "--grid",
                "6"));
    assertTrue(svg.toLowerCase(Locale.ROOT).contains("washout"), svg);
  }

  @Test
  void theSameFigureGivesTheSamePdf() throws IOException {
    assertEquals(
        -1,
        Files.mismatch(
            plot("first.pdf", "analyze", model()), plot("second.pdf", "analyze", model())));
  }
}
