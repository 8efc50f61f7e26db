package org.trophos.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.document.figure.Legend;
import org.trophos.document.figure.Surface;
import org.trophos.document.figure.Ticks;

/** Legends and ticks where there is little room. */
class SmallPlotTest {
  private static final Figure.Axis UNIT = new Figure.Axis("x", 0, 1);

  /** Each character is 6 wide. It keeps the left end, the right end and the line of each text. */
  private record Ruler(List<double[]> texts) implements Surface {
    @Override
    public void stroke(Layer.Ink ink, double width, float[] dashes, double... points) {}

    @Override
    public void fill(Layer.Ink ink, double opacity, double... polygons) {}

    @Override
    public void text(Layer.Ink ink, String text, double x, double y) {
      texts.add(new double[] {x, x + width(text), y});
    }

    @Override
    public double width(String text) {
      return 6 * text.length();
    }
  }

  private static Layer trace(String label, Layer.Stroke stroke) {
    return new Layer.Trace(label, Layer.Ink.MAIN, stroke, new double[0], new double[0]);
  }

  @Test
  void aLegendKeepsToItsRoomAndAccountsForEveryEntry() {
    List<Layer> layers =
        IntStream.range(1, 12)
            .mapToObj(k -> trace("e".repeat(k * 7 % 23), Layer.Stroke.SOLID))
            .toList();
    for (int right = 100; right < 700; right += 7) {
      for (int lines = 1; lines < 4; lines++) {
        Ruler ruler = new Ruler(new ArrayList<>());
        Legend.Setting setting =
            new Legend(new Figure(UNIT, UNIT, layers)).set(ruler, 40, 5, right, lines);
        setting.draw(ruler, 1);
        assertEquals(11, setting.places().size() + setting.omitted().size());
        double[] last = {0, 40, 0.5};
        for (double[] text : ruler.texts()) {
          assertTrue(
              text[1] <= right && text[2] < lines && (text[2] > last[2] || text[0] >= last[1]));
          last = text;
        }
      }
    }
  }

  @Test
  void thinCurvesLeaveTheLegendFirst() {
    Figure figure =
        new Figure(
            UNIT,
            UNIT,
            List.of(
                trace("one of many orbits", Layer.Stroke.THIN),
                trace("cycle", Layer.Stroke.SOLID)));
    assertEquals(
        List.of("one of many orbits"),
        new Legend(figure).set(new Ruler(List.of()), 0, 0, 150, 1).omitted());
  }

  @Test
  void ticksThinOutButNeverToOne() {
    assertEquals(List.of("0", "0.2", "0.4", "0.6", "0.8", "1"), labels(UNIT, 200));
    assertEquals(List.of("0", "0.5", "1"), labels(UNIT, 100));
    assertEquals(List.of("0.4", "0.6"), labels(UNIT.between(0.31, 0.69), 20));
    assertEquals(List.of("1", "10", "100"), labels(UNIT.between(0, 2).inDecades(), 900));
    assertEquals(List.of(), labels(UNIT.between(1, 1), 200));
  }

  private static List<String> labels(Figure.Axis axis, double length) {
    return List.copyOf(Ticks.of(axis, length, label -> 30).values());
  }
}
