package org.trophos.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.trophos.math.Lazy;

/** The fonts of exported figures. A character is set in the first that has it. */
enum Typeface {
  /** Liberation Sans, which comes with PDFBox and has the widths of Arial and Helvetica. */
  TEXT(PDDocument.class, "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"),

  /** DejaVu Sans, for the mathematical signs and the scripts that the other lacks. */
  SIGNS(Typeface.class, "DejaVuSans.ttf");

  private final Class<?> owner;
  private final String file;
  private final Lazy<TrueTypeFont> font = new Lazy<>(this::read);

  Typeface(Class<?> owner, String file) {
    this.owner = owner;
    this.file = file;
  }

  /** Characters that are set in one font. */
  record Run(Typeface face, String text) {}

  InputStream open() {
    return Objects.requireNonNull(owner.getResourceAsStream(file));
  }

  /** With a stand-in for each character that both fonts lack. */
  static synchronized List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    for (int c : text.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray()) {
      Optional<Typeface> found =
          Arrays.stream(values()).filter(face -> face.glyph(c) != 0).findFirst();
      Typeface face = found.orElse(TEXT);
      String before =
          !runs.isEmpty() && runs.getLast().face() == face ? runs.removeLast().text() : "";
      runs.add(new Run(face, before + (found.isPresent() ? Character.toString(c) : "?")));
    }
    return runs;
  }

  /** For a size of 1. */
  static synchronized double width(String text) {
    return runs(text).stream()
        .flatMapToDouble(run -> run.text().codePoints().mapToDouble(run.face()::advance))
        .sum();
  }

  /** For a size of 1, from the left end of the baseline, with y downward. */
  static synchronized Path2D outline(String text) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    for (Run run : runs(text)) {
      for (int c : run.text().codePoints().toArray()) {
        outline.append(run.face().shape(c, x), false);
        x += run.face().advance(c);
      }
    }
    return outline;
  }

  private PathIterator shape(int character, double x) {
    try {
      double scale = 1.0 / font.get().getUnitsPerEm();
      return font.get()
          .getGlyph()
          .getGlyph(glyph(character))
          .getPath()
          .getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int glyph(int character) {
    try {
      return font.get().getUnicodeCmapLookup().getGlyphId(character);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double advance(int character) {
    try {
      return (double) font.get().getAdvanceWidth(glyph(character)) / font.get().getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without ligatures, so that a text is as wide as its characters. */
  TrueTypeFont read() {
    try (InputStream stream = open();
        RandomAccessRead bytes = new RandomAccessReadBuffer(stream)) {
      TrueTypeFont parsed = new TTFParser().parse(bytes);
      parsed.setEnableGsub(false);
      return parsed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
