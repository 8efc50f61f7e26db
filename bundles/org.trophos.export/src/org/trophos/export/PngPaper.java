package org.trophos.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.trophos.document.figure.Layer;

/**
 * A bitmap at 300 dots an inch. Letters are filled as outlines, because a server may have no fonts.
 */
final class PngPaper implements Paper {
  private static final double DOTS_PER_POINT = 300 / 72.0;

  /** A very large plate is given fewer dots, to bound its memory. */
  private static final double MOST_DOTS = 4e7;

  private Graphics2D graphics;

  private PngPaper(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static void write(Plate plate, OutputStream stream) throws IOException {
    double scale =
        Math.min(DOTS_PER_POINT, Math.sqrt(MOST_DOTS / (plate.width() * plate.height())));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(plate.width() * scale),
            (int) Math.round(plate.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(image.getWidth() / plate.width(), image.getHeight() / plate.height());
    plate.draw(new PngPaper(graphics));
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    List.of("X", "Y")
        .forEach(
            axis ->
                resolution.setAttribute(
                    "pixelsPerUnit" + axis + "Axis",
                    String.valueOf(Math.round(scale * 72 / 0.0254))));
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(stream)) {
      writer.setOutput(output);
      writer.write(new IIOImage(image, null, metadata));
    }
  }

  @Override
  public void stroke(Layer.Ink ink, double width, float[] dashes, double... points) {
    graphics.setColor(new Color(ink.light()));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            10,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(Paper.path(points));
  }

  @Override
  public void fill(Layer.Ink ink, double opacity, double... polygons) {
    graphics.setColor(new Color((int) (255 * opacity) << 24 | ink.light(), true));
    graphics.fill(Paper.path(polygons));
  }

  @Override
  public void text(Layer.Ink ink, String text, double x, double y) {
    graphics.setColor(new Color(ink.light()));
    graphics.fill(
        Typeface.outline(text)
            .createTransformedShape(new AffineTransform(TEXT_SIZE, 0, 0, TEXT_SIZE, x, y + DROP)));
  }

  @Override
  public void within(double left, double top, double width, double height, Runnable drawing) {
    moved(
        AffineTransform.getTranslateInstance(left, top),
        () -> {
          graphics.clip(new Rectangle2D.Double(0, 0, width, height));
          drawing.run();
        });
  }

  @Override
  public void upward(double x, double y, Runnable drawing) {
    moved(new AffineTransform(0, -1, 1, 0, x, y), drawing);
  }

  private void moved(AffineTransform transform, Runnable drawing) {
    Graphics2D outer = graphics;
    graphics = (Graphics2D) outer.create();
    graphics.transform(transform);
    drawing.run();
    graphics.dispose();
    graphics = outer;
  }
}
