package org.trophos.math.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Lazy;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;

/** Encloses one function on cells of (0, ∞), for all values of its other symbols within a box. */
public final class Encloser {
  private final HalfLine line;
  private final Lazy<Compiled> compiled;
  private final Lazy<Expr> nearZero;
  private final Lazy<Expr> nearInfinity;

  /** The variable is the first symbol, and the varied ones follow it. */
  private record Compiled(
      List<String> symbols, int varied, Program value, Lazy<Program> gradient) {}

  /** The varied symbols are those whose intervals are wide. */
  public Encloser(HalfLine.Form function, List<String> varied) {
    HalfLine own = function.line();
    line = own;
    compiled = new Lazy<>(() -> compile(function.plain().get(), own.variable(), varied));
    nearZero = new Lazy<>(() -> own.germ().finish(function.nearZero().get()));
    nearInfinity = new Lazy<>(() -> own.germ().finish(function.nearInfinity().get()));
  }

  /** The cost of one evaluation. */
  public int size() {
    return compiled.get().value().size();
  }

  public Interval at(double x, Map<String, Interval> values) {
    return on(Interval.point(x), values);
  }

  /** For a cell with finite, positive ends. More work is done only while the sign is unknown. */
  public Interval on(Interval cell, Map<String, Interval> values) {
    Compiled code = compiled.get();
    Interval[] box = new Interval[code.symbols().size()];
    Arrays.setAll(
        box, i -> i == 0 ? cell : values.getOrDefault(code.symbols().get(i), Interval.INVALID));
    Interval range = code.value().enclose(box)[0];
    if (range.sign() != Sign.ZERO) {
      return range;
    }
    Interval[] slopes = code.gradient().get().enclose(box);
    if (!Arrays.stream(slopes).allMatch(Interval::isValid)) {
      return range;
    }
    range = tightened(range, meanValue(code, box, slopes, 1));
    return range.sign() == Sign.ZERO ? tightened(range, meanValue(code, box, slopes, -1)) : range;
  }

  /** For a cell (0, δ] or [R, ∞). */
  public Asymptote atEnd(Interval cell, Map<String, Interval> values) {
    if (cell.lower() > 0) {
      return line.germ().enclose(nearInfinity.get(), Rounding.quotientUp(1, cell.lower()), values);
    }
    return Double.isFinite(cell.upper())
        ? line.germ().enclose(nearZero.get(), cell.upper(), values)
        : Asymptote.constant(1, Interval.INVALID);
  }

  /** For any cell. */
  public Sign sign(Interval cell, Map<String, Interval> values) {
    return isEnd(cell) ? atEnd(cell, values).sign() : on(cell, values).sign();
  }

  public static boolean isEnd(Interval cell) {
    return cell.lower() == 0 || Double.isInfinite(cell.upper());
  }

  private static Interval tightened(Interval range, Interval other) {
    return other.isValid() ? range.intersection(other) : range;
  }

  /**
   * The mean-value form about Baumann's centre, which gives the best lower bound (for direction 1)
   * or upper bound (for −1). Along an axis on which the function is monotone, that centre is an
   * end.
   */
  private static Interval meanValue(
      Compiled code, Interval[] box, Interval[] slopes, int direction) {
    Interval[] centre = box.clone();
    Interval rest = Interval.ZERO;
    for (int i = 0; i <= code.varied(); i++) {
      Interval slope = direction > 0 ? slopes[i] : slopes[i].negate();
      double share =
          slope.lower() >= 0
              ? 0
              : slope.upper() <= 0 ? 1 : slope.lower() / (slope.lower() - slope.upper());
      double at =
          share == 1
              ? box[i].upper()
              : box[i].lower() + (share >= 0 ? share : 0.5) * (box[i].upper() - box[i].lower());
      centre[i] = Interval.point(Math.clamp(at, box[i].lower(), box[i].upper()));
      rest = rest.plus(slopes[i].times(box[i].minus(centre[i])));
    }
    return code.value().enclose(centre)[0].plus(rest);
  }

  private static Compiled compile(Expr function, String variable, List<String> varied) {
    Set<String> used = function.symbols();
    List<String> wide =
        Stream.concat(Stream.of(variable), varied.stream().filter(used::contains)).toList();
    List<String> symbols = Stream.concat(wide.stream(), used.stream()).distinct().toList();
    return new Compiled(
        symbols,
        wide.size() - 1,
        new Program(symbols, List.of(function)),
        new Lazy<>(() -> new Program(symbols, wide.stream().map(function::derivative).toList())));
  }
}
