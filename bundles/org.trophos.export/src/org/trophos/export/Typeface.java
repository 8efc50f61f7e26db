package org.trophos.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.trophos.math.Lazy;

/** Liberation Sans, which comes with PDFBox and has the widths of Arial and Helvetica. */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Lazy<TrueTypeFont> FONT = new Lazy<>(Typeface::read);

  private Typeface() {}

  static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE));
  }

  /** With a stand-in for each character that the font lacks. */
  static synchronized String printable(String text) {
    return text.replace('∪', 'U')
        .codePoints()
        .mapToObj(
            c -> Character.isISOControl(c) ? " " : glyph(c) == 0 ? "?" : Character.toString(c))
        .collect(Collectors.joining());
  }

  /** For a size of 1. */
  static synchronized double width(String text) {
    return printable(text).codePoints().mapToDouble(Typeface::advance).sum();
  }

  /** For a size of 1, from the left end of the baseline, with y downward. */
  static synchronized Path2D outline(String text) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    try {
      double scale = 1.0 / FONT.get().getUnitsPerEm();
      for (int c : printable(text).codePoints().toArray()) {
        outline.append(
            FONT.get()
                .getGlyph()
                .getGlyph(glyph(c))
                .getPath()
                .getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)),
            false);
        x += advance(c);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outline;
  }

  private static int glyph(int character) {
    try {
      return FONT.get().getUnicodeCmapLookup().getGlyphId(character);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double advance(int character) {
    try {
      return (double) FONT.get().getAdvanceWidth(glyph(character)) / FONT.get().getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TrueTypeFont read() {
    try (InputStream stream = open();
        RandomAccessRead bytes = new RandomAccessReadBuffer(stream)) {
      TrueTypeFont font = new TTFParser().parse(bytes);
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
