package org.trophos.model.file;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.trophos.math.Numbers;
import org.trophos.model.Departure;
import org.trophos.model.Model;

/** Writes a fit to time series into a model's text. Comments and layout survive. */
public final class Estimates {
  private static final String OPENING = "# Calibrated to ";
  private static final int DIGITS = 8;

  private Estimates() {}

  /** The parameters to which the text gives a number, without a family's defaults. */
  public static List<String> stated(String text, Model model) throws ModelException {
    List<String> written =
        ModelFormat.isToml(text) ? TomlSource.parse(text).keys(ModelReader.PARAMETERS) : List.of();
    return model.parameters().keySet().stream()
        .filter(name -> written.contains(name) || !model.family().optional().contains(name))
        .toList();
  }

  /** Whether a model has the estimates of a fitted one, as {@link #written} leaves them. */
  public static boolean areIn(Model model, Model fitted, List<String> estimated) {
    return rounded(fitted.initial(), fitted.initial().keySet()).equals(model.initial())
        && model
            .parameters()
            .entrySet()
            .containsAll(rounded(fitted.parameters(), estimated).entrySet());
  }

  /**
   * With some parameters and the start of a fitted model. The note replaces an earlier one.
   *
   * @param origin what it was fitted to, and how
   */
  public static String written(String text, Model fitted, List<String> estimated, String origin)
      throws ModelException {
    String result = ModelEdits.withParameters(text, rounded(fitted.parameters(), estimated));
    result =
        ModelEdits.withStart(result, rounded(fitted.initial(), fitted.family().variableNames()));
    result = result.replaceAll("(?m)^" + Pattern.quote(OPENING) + ".*\\R", "");
    TomlSource source = TomlSource.parse(result);
    String newline = source.lines().separator();
    String start = Numbers.literal(fitted.timing().start());
    // Elsewhere the time of the start changes nothing but the labels of an axis.
    boolean timed =
        fitted.timing().departures().contains(Departure.TIME)
            || !fitted.timing().events().isEmpty();
    if (source.get(ModelReader.START_TIME).isPresent()) {
      result = TomlEdits.replace(source, start, ModelReader.START_TIME);
    } else if (timed && fitted.timing().start() != 0) {
      int end = source.lines().span(source.lines().lineOf(source.keySpan("family").offset())).end();
      result =
          TomlEdits.splice(
              result, new Span(end, 0), newline + ModelReader.START_TIME + " = " + start);
    }
    source = TomlSource.parse(result);
    String table = estimated.isEmpty() ? ModelReader.INITIAL : ModelReader.PARAMETERS;
    int line = source.lines().span(source.lines().lineOf(source.keySpan(table).offset())).offset();
    return TomlEdits.splice(
        result,
        new Span(line, 0),
        OPENING + origin.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + newline);
  }

  private static Map<String, Double> rounded(Map<String, Double> values, Collection<String> names) {
    Map<String, Double> rounded = new LinkedHashMap<>();
    names.forEach(name -> rounded.put(name, Numbers.round(values.get(name), DIGITS)));
    return rounded;
  }
}
