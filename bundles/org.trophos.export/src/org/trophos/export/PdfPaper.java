package org.trophos.export;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.trophos.document.figure.Layer;

/** One page of vector graphics, with its fonts embedded as journals ask. */
record PdfPaper(PDDocument document, PDPageContentStream content, Map<Typeface, PDFont> fonts)
    implements Paper {
  /** Work on a stream that is in memory, and so cannot really fail. */
  @FunctionalInterface
  private interface Operations {
    void run() throws IOException;
  }

  static void write(Plate plate, String title, OutputStream stream) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle((float) plate.width(), (float) plate.height()));
      document.addPage(page);
      document.getDocumentInformation().setTitle(title);
      // Left to the clock, it would make the same figure a different file each time.
      document.setDocumentId((long) FigureData.csv(plate.figures()).hashCode());
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(1, 0, 0, -1, 0, (float) plate.height()));
        content.setLineJoinStyle(1);
        plate.draw(new PdfPaper(document, content, new EnumMap<>(Typeface.class)));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(stream);
    }
  }

  @Override
  public void stroke(Layer.Ink ink, double width, float[] dashes, double... points) {
    apart(
        () -> {
          content.setStrokingColor(new Color(ink.light()));
          content.setLineWidth((float) width);
          content.setLineDashPattern(dashes, 0);
          if (trace(points)) {
            content.stroke();
          }
        });
  }

  @Override
  public void fill(Layer.Ink ink, double opacity, double... polygons) {
    apart(
        () -> {
          if (opacity < 1) {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant((float) opacity);
            content.setGraphicsStateParameters(state);
          }
          content.setNonStrokingColor(new Color(ink.light()));
          if (trace(polygons)) {
            content.fill();
          }
        });
  }

  @Override
  public void text(Layer.Ink ink, String text, double x, double y) {
    apart(
        () -> {
          content.setNonStrokingColor(new Color(ink.light()));
          content.beginText();
          content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) (y + DROP)));
          for (Typeface.Run run : Typeface.runs(text)) {
            content.setFont(font(run.face()), (float) TEXT_SIZE);
            content.showText(run.text());
          }
          content.endText();
        });
  }

  @Override
  public void within(double left, double top, double width, double height, Runnable drawing) {
    apart(
        () -> {
          content.transform(Matrix.getTranslateInstance((float) left, (float) top));
          content.addRect(0, 0, (float) width, (float) height);
          content.clip();
          drawing.run();
        });
  }

  @Override
  public void upward(double x, double y, Runnable drawing) {
    apart(
        () -> {
          content.transform(new Matrix(0, -1, 1, 0, (float) x, (float) y));
          drawing.run();
        });
  }

  /** A font is embedded only if it is used. */
  private PDFont font(Typeface face) throws IOException {
    if (!fonts.containsKey(face)) {
      fonts.put(face, PDType0Font.load(document, face.read(), true));
    }
    return Objects.requireNonNull(fonts.get(face));
  }

  /** False if there is nothing to draw. */
  private boolean trace(double[] points) throws IOException {
    Path2D path = Paper.path(points);
    float[] at = new float[6];
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      if (steps.currentSegment(at) == PathIterator.SEG_MOVETO) {
        content.moveTo(at[0], at[1]);
      } else {
        content.lineTo(at[0], at[1]);
      }
    }
    return path.getCurrentPoint() != null;
  }

  private void apart(Operations operations) {
    try {
      content.saveGraphicsState();
      operations.run();
      content.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
