package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;

/**
 * The declarations of an XPPAUT file. Names are compared in any case, and keep their first
 * spelling.
 */
final class OdeFile {
  static final String PERIOD = "# stated period=";
  static final String NAME = "[\\p{L}_][\\p{L}\\d_]*+";
  static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
  private static final Pattern RATE =
      Pattern.compile("(?i)(?:(" + NAME + ") *'|d(" + NAME + ") */ *dt) *=(.*)");
  private static final Pattern CALL = Pattern.compile("(" + NAME + ") *\\(([^()=]*+)\\) *=(.*)");
  private static final Pattern FIXED = Pattern.compile("!? *(" + NAME + ") *=(.*)");
  private static final Pattern DIRECTIVE = Pattern.compile("(\\p{Alpha}++) ++(.*)");
  private static final Pattern SETTING =
      Pattern.compile("\\G[ ,;]*+(" + NAME + ")(?: *+= *+(" + NUMBER + "))?(?=[ ,;]|$)(?! *+=)");
  private static final Pattern RANGE =
      Pattern.compile("# range (" + NAME + ") (-inf|" + NUMBER + ") (inf|" + NUMBER + ")");
  private static final Pattern HELPER = Pattern.compile("# helper (" + NAME + ") .*");
  private static final Pattern OUTPUT = Pattern.compile("([^ =]++) *+=(.*)");
  private static final Pattern INTEGRAL = Pattern.compile("(?i)(?<![\\p{L}\\d_])int *+[\\[{]");
  private static final Pattern LEADING_NUMBER = Pattern.compile(NUMBER);
  private static final Pattern PLAIN_START =
      Pattern.compile(" *+(" + NUMBER + ")(?:[ ,;]*+|[ ,;]++[\\p{L}_].*)");
  private static final Pattern TOML =
      Pattern.compile("(?m)^\\h*+(?:\\[\\h*+[a-zA-Z]++\\h*+]|family\\h*+=\\h*+[\"'])");
  private static final Pattern TELLTALE =
      Pattern.compile(
          "(?im)^\\h*+(?:[\\p{L}\\w\\[\\].]++\\h*+(?:['’′]|/dt|\\(t[^)\\n]*+\\))\\h*+=|(?:p|par|param|init|volt)\\h++\\w|done\\h*+$)");
  private static final Map<String, String> REFUSED =
      Map.of(
          "w",
          "noise",
          "m",
          "a Markov process",
          "gr",
          "a group",
          "v",
          "an integral equation",
          "t",
          "a lookup table",
          "sp",
          "a network sum",
          "so",
          "an algebraic equation",
          "e",
          "a call of compiled code",
          "op",
          "a file of options");

  private final Map<String, Definition> names = new LinkedHashMap<>();
  private final Map<String, Definition> initial = new LinkedHashMap<>();
  private final Map<String, Definition> histories = new LinkedHashMap<>();
  private final List<OdeGlobal> globals = new ArrayList<>();
  private final Set<String> targets = new HashSet<>();
  private final Set<String> helpers = new HashSet<>();
  private final Map<String, Interval> ranges = new HashMap<>();
  private final List<Definition> outputs = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final OdeOptions options = new OdeOptions();
  private Optional<OdeStatement> period = Optional.empty();

  /** What a name stands for. */
  enum Role {
    VARIABLE,
    PARAMETER,
    DERIVED,
    FIXED,
    FUNCTION
  }

  /** A name with its formula or number, and with its arguments if it is a function. */
  record Definition(
      String spelling, Role role, List<String> arguments, String formula, OdeStatement statement) {
    /** Its name in the model. */
    String name() {
      return renamed(spelling);
    }

    /** The keys of the names in its formula. */
    Set<String> uses() {
      Set<String> used = new HashSet<>();
      for (Token token : Token.split(formula)) {
        used.add(key(formula.substring(token.offset(), token.offset() + token.length())));
      }
      arguments.forEach(used::remove);
      return used;
    }
  }

  OdeFile(String text) throws ModelException {
    for (OdeStatement statement : OdeStatement.split(text)) {
      read(statement, text.substring(statement.span().offset(), statement.span().end()));
    }
    options.checkContinuous();
    for (Definition start : initial.values()) {
      if (find(start.name()).filter(found -> found.role() == Role.VARIABLE).isEmpty()) {
        comments.add(
            "init " + start.name() + "=" + start.formula() + " (there is no such variable)");
      }
    }
  }

  /** Whether a text is in XPPAUT's language, not in TOML. */
  static boolean matches(String text) {
    return !TOML.matcher(text).find() && TELLTALE.matcher(text).find();
  }

  static String key(String name) {
    return renamed(fold(name));
  }

  /** XPPAUT ignores the case of ASCII letters only: δ and Δ are two names. */
  static String fold(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 128 ? Character.toLowerCase(letters[i]) : letters[i];
    }
    return new String(letters);
  }

  /** To XPPAUT π is a name like any other. */
  private static String renamed(String name) {
    return name.equals("π") ? "π_" : name;
  }

  Optional<Definition> find(String name) {
    return Optional.ofNullable(names.get(key(name)));
  }

  List<Definition> all(Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> names.values().stream().filter(d -> d.role() == role))
        .toList();
  }

  /** XPPAUT starts at zero unless told otherwise. */
  double initial(String variable) {
    return initial.containsKey(key(variable))
        ? Double.parseDouble(initial.get(key(variable)).formula())
        : 0;
  }

  /** Whether an init line has the last word on a start. */
  boolean hasInit(String variable) {
    return initial.containsKey(key(variable))
        && DIRECTIVE.matcher(initial.get(key(variable)).statement().text()).matches();
  }

  /** What follows {@code x(0)=}, which is the variable's past. */
  Optional<Definition> history(String variable) {
    return Optional.ofNullable(histories.get(key(variable)));
  }

  List<Definition> histories() {
    return List.copyOf(histories.values());
  }

  List<OdeGlobal> globals() {
    return globals;
  }

  boolean isSetByEvent(Definition definition) {
    return targets.contains(key(definition.name()));
  }

  /** Whether Trophos noted in a comment that the name only serves an event. */
  boolean isHelper(String name) {
    return helpers.contains(key(name));
  }

  /** The comment in which Trophos noted the period of forcing. */
  Optional<OdeStatement> period() {
    return period;
  }

  double longestLag() {
    return options.longestLag();
  }

  /** What XPPAUT makes of a text where it expects a number. */
  static double leadingNumber(String text) {
    Matcher number = LEADING_NUMBER.matcher(text.strip());
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
  }

  /** A range that Trophos noted in a comment. */
  Optional<Interval> range(String variable) {
    return Optional.ofNullable(ranges.get(key(variable)));
  }

  double startTime() {
    return options.startTime();
  }

  /** The {@code aux} quantities. */
  List<Definition> outputs() {
    return outputs;
  }

  /** Comments, and the statements that have no bearing on the equations. */
  List<String> comments() {
    return comments;
  }

  private void read(OdeStatement statement, String written) throws ModelException {
    String text = statement.text();
    Matcher rate = RATE.matcher(text);
    Matcher call = CALL.matcher(text);
    Matcher fixed = FIXED.matcher(text);
    Matcher directive = DIRECTIVE.matcher(text);
    if (statement.isComment() || text.startsWith("@")) {
      remark(statement);
    } else if (rate.matches()) {
      define(
          new Definition(
              Objects.requireNonNullElse(rate.group(1), rate.group(2)),
              Role.VARIABLE,
              List.of(),
              rate.group(3),
              statement));
    } else if (call.matches()) {
      function(call, statement, OdeStatement.isArray(written));
    } else if (fixed.matches()) {
      Role role = text.startsWith("!") ? Role.DERIVED : Role.FIXED;
      define(new Definition(fixed.group(1), role, List.of(), fixed.group(2), statement));
    } else if (directive.matches()) {
      directive(fold(directive.group(1)), directive.group(2), statement);
    } else {
      throw text.matches("0 *=.*")
          ? refusal(statement, "an algebraic equation")
          : statement.fault(
              "this is no XPPAUT statement; write x'=…, name=…, par, init or aux, or make it a comment with #");
    }
  }

  private void remark(OdeStatement statement) throws ModelException {
    String text = statement.text();
    Matcher range = RANGE.matcher(text);
    Matcher helper = HELPER.matcher(text);
    if (text.startsWith("#include ")) {
      throw statement.fault("other files are not included; paste that file's text here");
    }
    if (text.startsWith("@")) {
      options.read(statement);
    }
    if (range.matches()) {
      double lower = Double.parseDouble(range.group(2).replace("inf", "Infinity"));
      double upper = Double.parseDouble(range.group(3).replace("inf", "Infinity"));
      if (lower >= upper) {
        throw statement.fault("a range is two numbers, the lower first");
      }
      ranges.put(key(range.group(1)), new Interval(lower, upper));
    } else if (text.startsWith(PERIOD)) {
      period = Optional.of(statement);
    } else if (helper.matches()) {
      helpers.add(key(helper.group(1)));
    } else {
      comments.add(text.replaceFirst("^[#\"]+ ?", ""));
    }
  }

  private void function(Matcher call, OdeStatement statement, boolean array) throws ModelException {
    String inside = fold(call.group(2).replace(" ", ""));
    if (inside.equals("0")) {
      start(call.group(1), call.group(3), statement, array);
    } else if (inside.equals("t+1")) {
      throw refusal(statement, "a map");
    } else if (inside.equals("t") && INTEGRAL.matcher(call.group(3)).find()) {
      throw refusal(statement, "an integral equation");
    } else if (Arrays.stream(inside.split(",", -1)).allMatch(Token::isName)) {
      define(
          new Definition(
              call.group(1),
              Role.FUNCTION,
              Stream.of(inside.split(",")).map(OdeFile::key).toList(),
              call.group(3),
              statement));
    } else {
      throw statement.fault("the arguments of a function are names, as in f(u,v)=u*v");
    }
  }

  /** The start is the number that the text begins with. An array is given no past. */
  private void start(String name, String text, OdeStatement statement, boolean array)
      throws ModelException {
    Matcher plain = PLAIN_START.matcher(text);
    boolean number = plain.matches();
    settings(
        name
            + "="
            + (number || array || !Double.isFinite(leadingNumber(text))
                ? text
                : Numbers.literal(leadingNumber(text))),
        Role.VARIABLE,
        statement);
    if (!array) {
      histories.put(
          key(name),
          new Definition(
              name, Role.VARIABLE, List.of(), number ? plain.group(1) : text, statement));
    }
  }

  /** XPPAUT goes by a keyword's first letter or two. */
  private void directive(String word, String rest, OdeStatement statement) throws ModelException {
    for (Map.Entry<String, String> refused : REFUSED.entrySet()) {
      if (word.startsWith(refused.getKey())) {
        throw refusal(statement, refused.getValue());
      }
    }
    Matcher output = OUTPUT.matcher(rest);
    if (word.matches("[pni].*")) {
      settings(rest, word.startsWith("i") ? Role.VARIABLE : Role.PARAMETER, statement);
    } else if (word.startsWith("g")) {
      globals.add(OdeGlobal.read(rest, statement));
      globals.getLast().assignments().forEach(change -> targets.add(key(change.getKey())));
    } else if (word.startsWith("a") && output.matches()) {
      outputs.add(
          new Definition(output.group(1), Role.FIXED, List.of(), output.group(2), statement));
    } else if (word.matches("(a|b|se|on).*")) {
      comments.add(statement.text());
    } else {
      throw statement.fault(
          Spelling.quote(word)
              + " is no XPPAUT keyword; "
              + Spelling.advise(word, List.of("par", "number", "init", "aux", "global", "done")));
    }
  }

  private void settings(String list, Role role, OdeStatement statement) throws ModelException {
    Matcher setting = SETTING.matcher(list);
    int end = 0;
    while (setting.find()) {
      Definition value =
          new Definition(
              setting.group(1),
              role,
              List.of(),
              Objects.requireNonNullElse(setting.group(2), "0"),
              statement);
      if (!Double.isFinite(Double.parseDouble(value.formula()))) {
        break;
      }
      if (role == Role.PARAMETER) {
        define(value);
      } else {
        initial.put(key(value.name()), value);
      }
      end = setting.end();
    }
    if (!list.substring(end).matches("[ ,;]*+")) {
      throw statement.fault(
          "expected name=number, with a decimal point, in place of "
              + Spelling.quote(list.substring(end).replaceFirst("^[ ,;]+", "")));
    }
  }

  private void define(Definition definition) throws ModelException {
    Optional<Definition> earlier = find(definition.name());
    if (earlier.isPresent()) {
      throw definition
          .statement()
          .fault(
              definition.name()
                  + " is defined on line "
                  + earlier.get().statement().line()
                  + " already, and XPPAUT ignores case; rename one");
    }
    if (!FormulaParser.isAvailable(key(definition.name())) || key(definition.name()).equals("t")) {
      throw definition
          .statement()
          .fault(definition.name() + " is a reserved word; choose another name");
    }
    names.put(key(definition.name()), definition);
  }

  static ModelException refusal(OdeStatement statement, String what) {
    return statement.fault(
        "this line brings in " + what + ", which Trophos does not read; remove it to go on");
  }
}
