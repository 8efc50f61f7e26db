package org.trophos.storage.analysis;

import java.util.Arrays;
import java.util.List;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.math.Numbers;

/** Sheets as stored. The keys are spelt out here, so that renaming a field changes no file. */
final class SheetCodec {
  private SheetCodec() {}

  static Json encode(Sheet sheet) {
    Page page = sheet.page();
    return new Json()
        .put("label", sheet.label())
        .put("verdict", page.verdict())
        .put("evidence", page.evidence())
        .put("status", page.status())
        .put("sentence", page.sentence())
        .put("checklist", page.checklist(), Hypothesis::json)
        .put("notes", page.notes())
        .put(
            "tables",
            page.tables(),
            t -> new Json().put("heading", t.heading()).put("rows", t.rows()))
        .put(
            "figures",
            sheet.figures(),
            f ->
                new Json()
                    .put("x", axis(f.x()))
                    .put("y", axis(f.y()))
                    .put("layers", f.layers(), SheetCodec::layer));
  }

  static Sheet decode(Json json) {
    Page page =
        new Page(
            json.word("verdict", Verdict.class),
            json.text("status"),
            json.text("sentence"),
            json.objects(
                "checklist",
                h ->
                    new Hypothesis(
                        h.text("statement"),
                        h.word("verdict", Verdict.class),
                        h.text("detail"),
                        h.numberIfAny("witness"))),
            json.texts("notes"),
            json.objects("tables", t -> new Page.Table(t.text("heading"), t.rows("rows"))),
            json.has("evidence") ? json.word("evidence", Evidence.class) : Evidence.NUMERICAL);
    return new Sheet(
        json.text("label"),
        page,
        json.objects(
            "figures",
            f ->
                new Figure(
                    toAxis(f.object("x")),
                    toAxis(f.object("y")),
                    f.objects("layers", SheetCodec::toLayer))));
  }

  private static Json axis(Figure.Axis axis) {
    return new Json()
        .put("label", axis.label())
        .put("lower", axis.lower())
        .put("upper", axis.upper())
        .put("logarithmic", axis.logarithmic());
  }

  private static Figure.Axis toAxis(Json json) {
    return new Figure.Axis(
        json.text("label"), json.number("lower"), json.number("upper"), json.isSet("logarithmic"));
  }

  private static Json layer(Layer layer) {
    Json json = new Json().put("label", layer.label()).put("ink", layer.ink());
    return switch (layer) {
      case Layer.Trace t ->
          json.put("type", "trace")
              .put("stroke", t.stroke())
              .put("xs", points(t.xs()))
              .put("ys", points(t.ys()));
      case Layer.Area a ->
          json.put("type", "area").put("xs", points(a.xs())).put("ys", points(a.ys()));
      case Layer.Tiles t -> json.put("type", "tiles").put("corners", points(t.corners()));
      case Layer.Mark m ->
          json.put("type", "mark")
              .put("shape", m.shape())
              .put("filled", m.filled())
              .put("x", m.x())
              .put("y", m.y());
      case Layer.Hatch h -> json.put("type", "hatch").put("corners", points(h.corners()));
      case Layer.Dots d ->
          (d.fine() ? json.put("fine", true) : json)
              .put("type", "dots")
              .put("xs", points(d.xs()))
              .put("ys", points(d.ys()));
      case Layer.Arrows a -> json.put("type", "arrows").put("rows", points(a.rows()));
      case Layer.Caption c ->
          json.put("type", "caption").put("text", c.text()).put("x", c.x()).put("y", c.y());
      case Layer.Handle h -> json.put("type", "handle").put("at", h.at());
      case Layer.Band b ->
          json.put("type", "band").put("axis", b.axis()).put("from", b.from()).put("to", b.to());
      case Layer.Rule r ->
          json.put("type", "rule")
              .put("stroke", r.stroke())
              .put("axis", r.axis())
              .put("at", r.at());
    };
  }

  private static Layer toLayer(Json json) {
    String label = json.text("label");
    Layer.Ink ink = json.word("ink", Layer.Ink.class);
    return switch (json.text("type")) {
      case "trace" ->
          new Layer.Trace(
              label,
              ink,
              json.word("stroke", Layer.Stroke.class),
              json.numbers("xs"),
              json.numbers("ys"));
      case "area" -> new Layer.Area(label, ink, json.numbers("xs"), json.numbers("ys"));
      case "tiles" -> new Layer.Tiles(label, ink, json.numbers("corners"));
      case "hatch" -> new Layer.Hatch(label, ink, json.numbers("corners"));
      case "dots" ->
          new Layer.Dots(label, ink, json.numbers("xs"), json.numbers("ys"), json.isSet("fine"));
      case "arrows" -> new Layer.Arrows(label, ink, json.numbers("rows"));
      case "caption" ->
          new Layer.Caption(json.text("text"), ink, json.number("x"), json.number("y"));
      case "mark" ->
          new Layer.Mark(
              label,
              ink,
              json.has("shape") ? json.word("shape", Layer.Shape.class) : Layer.Shape.CIRCLE,
              json.flag("filled"),
              json.number("x"),
              json.number("y"));
      // A saved result cannot be recomputed, so its handle is a line that stays where it is.
      case "handle" ->
          new Layer.Rule(label, ink, Layer.Stroke.SOLID, Layer.Along.Y, json.number("at"));
      case "band" ->
          new Layer.Band(
              label,
              ink,
              json.word("axis", Layer.Along.class),
              json.has("from") ? json.number("from") : Double.NEGATIVE_INFINITY,
              json.has("to") ? json.number("to") : Double.POSITIVE_INFINITY);
      case "rule" ->
          new Layer.Rule(
              label,
              ink,
              json.word("stroke", Layer.Stroke.class),
              json.word("axis", Layer.Along.class),
              json.number("at"));
      default -> throw new IllegalArgumentException("a figure has an unknown layer");
    };
  }

  /** Nine digits are ample for a plot, and halve the file. */
  private static List<Double> points(double[] values) {
    return Arrays.stream(values)
        .map(v -> Double.isFinite(v) ? Numbers.round(v, 9) : v)
        .boxed()
        .toList();
  }
}
