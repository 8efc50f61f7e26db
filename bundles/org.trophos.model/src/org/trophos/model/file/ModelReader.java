package org.trophos.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Bounds;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.ResponseCatalog;

/** Reads a model file and checks it, reporting every fault that it can find with its place. */
public final class ModelReader {
  public static final int FORMAT = 1;
  public static final int LARGEST_FILE = 1_000_000;

  static final String START_TIME = "start_time";
  static final String PARAMETERS = "parameters";
  static final String FUNCTIONS = "functions";
  static final String INITIAL = "initial";
  static final String RANGES = "ranges";

  static final String EQUATIONS = "equations";
  static final String OUTPUTS = "outputs";
  static final List<String> TABLES =
      List.of(PARAMETERS, FUNCTIONS, EQUATIONS, INITIAL, RANGES, OUTPUTS);
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "format",
                  "title",
                  "family",
                  START_TIME,
                  TimingReader.PERIOD,
                  TimingReader.EVENTS),
              TABLES.stream())
          .toList();
  private static final String TOO_LARGE =
      "the file is larger than 1 MB, which is the limit for a model; check that it is a model file";

  private final TomlSource source;
  private final List<Problem> problems = new ArrayList<>();

  private ModelReader(TomlSource source) {
    this.source = source;
  }

  /** The text of a model file, in whatever encoding it was saved. */
  public static String load(Path file) throws IOException, ModelException {
    return TextEncoding.decode(bytes(file));
  }

  public static byte[] bytes(Path file) throws IOException, ModelException {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new ModelException(TOO_LARGE);
      }
      return bytes;
    }
  }

  /** Reads any {@link ModelFormat}. */
  public static Model read(String text, ResponseCatalog catalog) throws ModelException {
    if (text.length() > LARGEST_FILE) {
      throw new ModelException(TOO_LARGE);
    }
    if (text.isBlank()) {
      throw new ModelException("the file is empty; a model starts with format = 1 and a family");
    }
    return ModelFormat.isToml(text)
        ? new ModelReader(TomlSource.parse(text)).model(catalog)
        : ModelFormat.translation(text).read();
  }

  /** What a user should know about a text that {@link #read} accepts. */
  public static List<Problem> notes(String text) {
    return switch (ModelFormat.of(text)) {
      case TOML -> List.of();
      case XPPAUT -> OdeImport.notes(text);
      case SBML -> SbmlImport.notes(text);
    };
  }

  private Model model(ResponseCatalog catalog) throws ModelException {
    checkFormat();
    stopIfFaulty();
    Optional<Family> named = family();
    if (named.isPresent() || source.get("family").isEmpty()) {
      checkKeys(named);
    }
    stopIfFaulty();
    Family family =
        named.orElseThrow(
            () ->
                new ModelException(
                    "the model names no family; add a line such as family = \"chemostat\" above the tables"));
    String title = text("title").orElse("");
    EquationReader own = new EquationReader(source, problems);
    if (!family.isCustom() && source.get(EQUATIONS).isPresent()) {
      atKey(
          "the "
              + family.name()
              + " family has its equations already; write family = \"custom\" to give your own",
          EQUATIONS);
    }
    Family outline = family.isCustom() ? own.outline() : family;
    stopIfFaulty();
    Map<String, Double> given = parameters(outline);
    Map<String, Interval> ranges = ranges(outline);
    Map<String, Double> initial = initial(outline, ranges);
    stopIfFaulty();

    FormulaReader formulas = new FormulaReader(source, family, own, catalog, problems);
    Set<String> used = formulas.read(outline.variableNames(), given.keySet());
    stopIfFaulty();
    Map<String, Double> values = Collections.unmodifiableMap(inUse(family, given, used));
    stopIfFaulty();
    Model model = formulas.model(title, values, initial, ranges);
    stopIfFaulty();
    return model;
  }

  private void checkFormat() {
    Object format = source.get("format").orElse("");
    if (source.get("format").isEmpty()) {
      source.keys().stream()
          .filter(key -> Spelling.nearest(key, List.of("format")).isPresent())
          .forEach(key -> unknownKey(KEYS, key));
      problems.add(
          source.problem(
              source.lines().span(1),
              "the file does not state its format; add format = 1 as its first line"));
    } else if (format instanceof Long version && version > FORMAT) {
      atValue(
          "format "
              + version
              + " comes from a newer version of Trophos, and this one reads format "
              + FORMAT
              + "; update Trophos to open it",
          "format");
    } else if (!format.equals(Long.valueOf(FORMAT))) {
      atValue("the format must be a whole number from 1; write format = " + FORMAT, "format");
    }
  }

  private Optional<Family> family() {
    Optional<String> name = text("family");
    Optional<Family> family = name.flatMap(Families::find);
    if (name.isPresent() && family.isEmpty()) {
      List<String> known = Families.ALL.stream().map(Family::name).toList();
      atValue(
          "unknown family "
              + Spelling.quote(name.get())
              + "; "
              + Spelling.advise(name.get(), known),
          "family");
    }
    return family;
  }

  private void checkKeys(Optional<Family> family) {
    for (String key : source.keys()) {
      if (family.flatMap(f -> f.parameter(key)).isPresent()) {
        atKey(key + " is a parameter; move it under [parameters]", key);
      } else if (!KEYS.contains(key)) {
        unknownKey(KEYS, key);
      } else if (TABLES.contains(key) && !(source.get(key).orElseThrow() instanceof TomlTable)) {
        atKey(key + " must be a table; write [" + key + "] on a line of its own", key);
      }
    }
  }

  private Map<String, Double> parameters(Family family) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : source.keys(PARAMETERS)) {
      if (family.slot(name).isPresent()) {
        atKey(
            name
                + " is a function of this family; move it under [functions], or rename the parameter",
            PARAMETERS,
            name);
      } else if (!FormulaParser.isAvailable(name) || family.reserves(name)) {
        atKey(
            Spelling.quote(name)
                + " cannot name a parameter; choose letters, digits and _, and not the name of a variable or function",
            PARAMETERS,
            name);
      } else if (!isFormula(source, name)) {
        Bounds bounds = family.parameter(name).map(Parameter::bounds).orElse(Bounds.ANY);
        number(bounds, PARAMETERS, name).ifPresent(value -> values.put(name, value));
      }
    }
    return values;
  }

  /** Whether a parameter is one. A number in quotes is a slip, and so is a misplaced key. */
  static boolean isFormula(TomlSource source, String name) {
    return source.get(PARAMETERS, name).orElse(0) instanceof String text
        && Numbers.parse(text).isEmpty()
        && !Set.of("title", "family").contains(name);
  }

  /** The values that the equations need. One that nothing needs is most likely a misspelling. */
  private Map<String, Double> inUse(Family family, Map<String, Double> given, Set<String> used) {
    Map<String, Double> values = new LinkedHashMap<>(given);
    values.keySet().retainAll(used);
    List<String> stated = source.keys(PARAMETERS);
    List<String> absent =
        family.parameters().stream()
            .map(Parameter::name)
            .filter(name -> !stated.contains(name))
            .toList();
    for (String name : stated) {
      if (!used.contains(name) && family.parameter(name).isEmpty()) {
        String advice =
            Spelling.nearest(name, absent)
                .map(near -> "did you mean '" + near + "'?")
                .orElse("use it in a formula or remove it");
        atKey(
            "unknown parameter " + Spelling.quote(name) + ", which no equation uses; " + advice,
            PARAMETERS,
            name);
      }
    }
    for (Parameter parameter : family.parameters()) {
      String name = parameter.name();
      if (family.optional().contains(name) && !stated.contains(name)) {
        values.putIfAbsent(name, parameter.typical());
      } else if (used.contains(name) && !stated.contains(name)) {
        atKey(
            "the parameter "
                + name
                + " ("
                + parameter.meaning()
                + ") is missing; add it under [parameters]",
            source.get(PARAMETERS).isPresent() ? PARAMETERS : "family");
      }
    }
    return values;
  }

  private Map<String, Double> initial(Family family, Map<String, Interval> ranges) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : variablesIn(INITIAL, family)) {
      number(family.isCustom() ? Bounds.ANY : Bounds.NON_NEGATIVE, INITIAL, name)
          .ifPresent(value -> values.put(name, value));
      if (family.isCustom()
          && values.getOrDefault(name, 0.0) < 0
          && ranges.getOrDefault(name, Interval.NON_NEGATIVE).lower() >= 0) {
        atValue(
            name
                + " is negative; to allow that, add a line such as "
                + name
                + " = [-10, 10] under [ranges]",
            INITIAL,
            name);
      }
    }
    return Map.copyOf(values);
  }

  private Map<String, Interval> ranges(Family family) {
    Map<String, Interval> ranges = new HashMap<>();
    for (String name : variablesIn(RANGES, family)) {
      List<Object> ends =
          source.get(RANGES, name).orElseThrow() instanceof TomlArray array
              ? array.toList()
              : List.of();
      if (!(ends.size() == 2
          && ends.getFirst() instanceof Number lower
          && ends.getLast() instanceof Number upper
          && lower.doubleValue() < upper.doubleValue())) {
        atValue(
            "a range is two numbers, the lower first; write " + name + " = [0, 10]", RANGES, name);
      } else if (lower.doubleValue() < 0 && !family.isCustom()) {
        atValue(
            name + " is a density in this family and cannot be negative; start its range at 0",
            RANGES,
            name);
      } else {
        ranges.put(name, new Interval(lower.doubleValue(), upper.doubleValue()));
      }
    }
    return Map.copyOf(ranges);
  }

  private List<String> variablesIn(String table, Family family) {
    List<String> variables = family.variableNames();
    source.keys(table).stream()
        .filter(name -> !variables.contains(name))
        .forEach(name -> unknownKey(variables, table, name));
    return source.keys(table).stream().filter(variables::contains).toList();
  }

  private OptionalDouble number(Bounds bounds, String table, String name) {
    if (!(source.get(table, name).orElseThrow() instanceof Number number
        && Double.isFinite(number.doubleValue()))) {
      String advice =
          KEYS.contains(name)
              ? "move it above the first table"
              : "write it without quotes, with a decimal point, such as " + name + " = 0.5";
      atValue(name + " must be a finite number here; " + advice, table, name);
      return OptionalDouble.empty();
    }
    double value = number.doubleValue();
    if (!bounds.contains(value)) {
      atValue(
          name + " is " + Numbers.format(value) + "; it must be " + bounds.requirement(value),
          table,
          name);
    }
    return OptionalDouble.of(value);
  }

  private Optional<String> text(String key) {
    Optional<Object> value = source.get(key);
    if (value.isPresent() && !(value.get() instanceof String)) {
      atValue(key + " must be text; put it in \"quotes\"", key);
      return Optional.empty();
    }
    return value.map(Object::toString);
  }

  private void unknownKey(List<String> known, String... path) {
    String key = path[path.length - 1];
    String kind = source.get(path).orElseThrow() instanceof TomlTable ? "table " : "key ";
    atKey("unknown " + kind + Spelling.quote(key) + "; " + Spelling.advise(key, known), path);
  }

  private void atKey(String message, String... path) {
    problems.add(source.problem(source.keySpan(path), message));
  }

  private void atValue(String message, String... path) {
    problems.add(source.problem(source.valueSpan(path), message));
  }

  private void stopIfFaulty() throws ModelException {
    if (!problems.isEmpty()) {
      throw new ModelException(problems);
    }
  }
}
