package org.trophos.math.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trophos.math.Op;
import org.trophos.math.Sign;

/** Containment, against 120-digit decimal arithmetic. */
class IntervalTest {
  private static final DfpField FIELD = new DfpField(120);

  @ParameterizedTest
  @EnumSource(value = Op.class, from = "ADD", to = "SIGN")
  void everyResultHoldsTheExactOne(Op op) {
    Random random = new Random(op.ordinal());
    int valid = 0;
    for (int trial = 0; trial < 120; trial++) {
      Interval a = interval(random);
      Interval b =
          op == Op.POW && trial % 2 == 0 ? Interval.point(random.nextInt(-5, 8)) : interval(random);
      Interval result = a.apply(op, b);
      for (double share :
          result.isValid() ? new double[] {0, random.nextDouble(), 1} : new double[0]) {
        Dfp exact = exact(op, member(a, share), member(b, random.nextInt(3) / 2.0));
        String message = op + " " + a + " " + b + " gave " + result + ", without " + exact;
        assertFalse(
            exact.isNaN()
                || exact.lessThan(precise(result.lower()))
                || exact.greaterThan(precise(result.upper())),
            message);
        valid++;
      }
    }
    assertTrue(valid > 60, valid + " valid results");
  }

  @Test
  void decimalsAreEnclosedAndComparisonsCanBeUnknown() {
    Interval sum = Interval.decimal(0.1).plus(Interval.decimal(0.2));
    assertTrue(new BigDecimal(sum.lower()).compareTo(new BigDecimal("0.3")) < 0);
    assertEquals(Sign.ZERO, sum.compare(Interval.decimal(0.3)));
    assertEquals(Sign.POSITIVE, sum.compare(Interval.decimal(0.299999999999999)));
  }

  @Test
  void whatMightBeUndefinedIsInvalidAndStaysSo() {
    Interval across = new Interval(-1, 2);
    for (Op op : List.of(Op.LOG, Op.SQRT, Op.TAN, Op.SIGN, Op.DIV, Op.POW)) {
      assertFalse(across.apply(op, across).isValid(), op.name());
    }
    for (Op op : EnumSet.range(Op.ADD, Op.SIGN)) {
      assertFalse(Interval.INVALID.apply(op, Interval.ZERO).isValid(), op.name());
      assertFalse(
          op.arity() == 2 && Interval.ZERO.apply(op, Interval.INVALID).isValid(), op.name());
    }
  }

  @Test
  void overflowAndUnderflowStayOnTheSafeSide() {
    Interval huge = Interval.point(1000).apply(Op.EXP);
    assertTrue(
        huge.lower() > 1e308 && Double.isFinite(huge.lower()) && huge.over(huge).contains(1));
    Interval tiny = Interval.point(1e-200).times(Interval.point(1e-200));
    assertTrue(tiny.lower() == 0 && tiny.upper() > 0);
  }

  /** StrictMath.pow is 635 ulps off here. */
  @Test
  void anExtremePowerIsEnclosed() {
    Interval result =
        Interval.point(0x1.000002c5e2e99p+0).pow(Interval.point(0x1.c9eee35374af6p+31));
    assertTrue(
        result.contains(
            DfpMath.pow(precise(0x1.000002c5e2e99p+0), precise(0x1.c9eee35374af6p+31)).toDouble()));
  }

  private static Interval interval(Random random) {
    double centre = (random.nextInt(4) == 0 ? -1 : 1) * Math.exp(random.nextDouble(-12, 3));
    double width = random.nextBoolean() ? 0 : Math.exp(random.nextDouble(-20, 2));
    return new Interval(centre, centre + width);
  }

  private static Dfp member(Interval range, double share) {
    return precise(
        Math.clamp(
            range.lower() + share * (range.upper() - range.lower()), range.lower(), range.upper()));
  }

  private static Dfp precise(double value) {
    return Double.isFinite(value)
        ? FIELD.newDfp(new BigDecimal(value).round(new MathContext(120)).toString())
        : FIELD.newDfp(value);
  }

  private static Dfp exact(Op op, Dfp a, Dfp b) {
    return switch (op) {
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case DIV -> a.divide(b);
      case POW -> b.rint().equals(b) ? DfpMath.pow(a, b.intValue()) : a.log().multiply(b).exp();
      case MIN -> a.lessThan(b) ? a : b;
      case MAX -> a.lessThan(b) ? b : a;
      case NEG -> a.negate();
      case EXP -> a.exp();
      case LOG -> a.log();
      case SQRT -> a.sqrt();
      case ABS -> a.abs();
      case SIN -> a.sin();
      case COS -> a.cos();
      case TAN -> a.tan();
      case ATAN -> a.atan();
      case TANH -> a.tanh();
      case SINH -> a.sinh();
      case COSH -> a.cosh();
      case SECH -> a.cosh().reciprocal();
      default -> a.signum();
    };
  }
}
