package org.trophos.model.file;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.formula.Spelling;

/**
 * The {@code @} options that bear on a solution. XPPAUT goes by the first letters of an option and
 * of a method, and by the last setting.
 */
final class OdeOptions {
  private static final Pattern OPTION =
      Pattern.compile("(?i)(?<![^ ,@])(meth|t0|delay)[^ ,=@]*+( *+=++ *+)([^ ,=]++)");
  private static final String SOLVERS = "emragvbqsc582y";

  private Optional<ModelException> map = Optional.empty();
  private boolean solverChosen;
  private double startTime;
  private double longestLag;

  void read(OdeStatement statement) throws ModelException {
    Matcher option = OPTION.matcher(statement.text());
    while (option.find()) {
      // XPPAUT skips the word that has the @, and a setting with spaces in it.
      boolean heeded = option.start() > 1 && !option.group(2).contains(" ");
      if (OdeFile.fold(option.group(1)).equals("meth")) {
        method(option.group(3), heeded, statement);
      } else if (heeded && OdeFile.fold(option.group(1)).equals("delay")) {
        longestLag = OdeFile.leadingNumber(option.group(3));
      } else if (heeded) {
        startTime = time(option.group(3).split("[#;]", 2)[0], statement);
      }
    }
  }

  /** Refuses equations that XPPAUT would iterate. */
  void checkContinuous() throws ModelException {
    if (map.isPresent()) {
      throw map.get();
    }
  }

  double startTime() {
    return startTime;
  }

  /** How much of the past XPPAUT keeps. */
  double longestLag() {
    return longestLag;
  }

  /** Where a stray space hides "discrete" from XPPAUT, the author still meant a map. */
  private void method(String name, boolean heeded, OdeStatement statement) {
    char initial = OdeFile.fold(name).charAt(0);
    if (initial == 'd') {
      map = Optional.of(OdeFile.refusal(statement, "the discrete method, and so a map"));
    } else if (heeded && SOLVERS.indexOf(initial) >= 0) {
      map = Optional.empty();
      solverChosen = true;
    } else if (heeded && !solverChosen && map.isEmpty()) {
      map =
          Optional.of(
              statement.fault(
                  "XPPAUT has no method "
                      + Spelling.quote(name)
                      + ", and then takes the equations as a map; for differential equations write meth=rungekutta"));
    }
  }

  private static double time(String text, OdeStatement statement) throws ModelException {
    if (!text.matches(OdeFile.NUMBER) || !Double.isFinite(Double.parseDouble(text))) {
      throw statement.fault("t0 must be a number, such as t0=10, not " + Spelling.quote(text));
    }
    return Double.parseDouble(text);
  }
}
