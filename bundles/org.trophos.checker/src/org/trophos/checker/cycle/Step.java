package org.trophos.checker.cycle;

import static org.trophos.checker.cycle.LogField.ERROR;
import static org.trophos.checker.cycle.LogField.STEP;

import java.util.List;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.Basis;
import org.trophos.math.taylor.TaylorModel;

/**
 * Carries orbits from one line to the next, with every error bounded.
 *
 * <p>The line c + w·a moves evenly from the one to the other as t goes from −1 to 1. An orbit of
 * the field f keeps on it if, with m = c′ + w·a′,
 *
 * <pre>w′ = (m × f)/(f × a),   and its own time runs at (m × a)/(f × a).</pre>
 *
 * <p>That is one scalar equation, so enclosures do not wrap. Picard's iteration guesses a
 * polynomial solution p. On the tube w = p + δθ, |θ| ≤ 1, the right side is enclosed as A + λδθ ±
 * ε. Let q be the integral of A from the start, and r = q − p. While an orbit is in the tube, its
 * error e = w − q obeys |e′ − λe| ≤ |λr| + ε, and Gronwall's inequality (1919) bounds it. If that
 * leaves |e| + |r| < δ, the orbit never reaches the tube's wall.
 *
 * <p>With e₀ the start's remainder, g = exp(2·max(0, sup λ)) and b = 2g(|r|·sup |λ| + ε), that is
 * so if g·e₀ + b + |r| < δ. The orbit then ends within e₀·exp(∫λ) + b of q(1).
 */
final class Step {
  private static final int WIDENINGS = 3;
  private static final Interval TWO = Interval.point(2);

  private final Centre centre;
  private final Line line;
  private final boolean withDivergence;

  /** For each axis: c, a, c′ and a′. */
  private final TaylorModel[][] moving = new TaylorModel[2][];

  /**
   * What a step gives.
   *
   * @param offset w on the new line
   * @param divergence its integral over the time; invalid unless it was asked for
   * @param error what this step alone has added to the remainder of w
   */
  record Result(
      Leg leg, TaylorModel offset, TaylorModel time, TaylorModel divergence, double error) {}

  /** The point z, the field there, and w′ as a quotient. */
  private record Motion(TaylorModel[] z, TaylorModel[] f, TaylorModel[] m, TaylorModel flux) {
    TaylorModel slope() {
      return cross(m, f).over(flux);
    }
  }

  Step(Centre centre, Basis basis, Line from, Line to, boolean withDivergence) {
    this.centre = centre;
    this.withDivergence = withDivergence;
    line = to;
    TaylorModel elapsed = basis.affine(1, 1, STEP);
    for (int axis = 0; axis < 2; axis++) {
      TaylorModel shift = basis.constant(to.point(axis)).plus(-from.point(axis)).times(0.5);
      TaylorModel turn = basis.constant(to.direction(axis)).plus(-from.direction(axis)).times(0.5);
      moving[axis] =
          new TaylorModel[] {
            elapsed.times(shift).plus(from.point(axis)),
            elapsed.times(turn).plus(from.direction(axis)),
            shift,
            turn
          };
    }
  }

  /** Takes the step from w on the old line, or refuses. */
  Result from(TaylorModel start, List<Basis> ladder) {
    TaylorModel guess = start.in(ladder.getFirst());
    TaylorModel before = guess;
    for (Basis higher : ladder.subList(1, ladder.size())) {
      TaylorModel slope = motion(guess, false).slope().in(higher);
      before = guess.in(higher);
      guess = start.in(higher).plus(slope.integral(STEP)).polynomial();
    }
    double width = 1.5 * start.remainder() + 2 * guess.minus(before).magnitude() + noise(guess);
    for (int attempt = 0; attempt < WIDENINGS && width > 0; attempt++) {
      Motion tube = motion(guess.plus(guess.basis().affine(0, width, ERROR)), withDivergence);
      TaylorModel slope = tube.slope();
      TaylorModel free = slope.without(ERROR).polynomial();
      TaylorModel lambda = slope.cofactor(ERROR).over(guess.basis().constant(width));
      Interval residual = size(start.polynomial().plus(free.integral(STEP)).minus(guess));
      Interval old = Interval.point(start.remainder());
      Interval growth = lambda.range().apply(Op.MAX, Interval.ZERO).times(TWO).apply(Op.EXP);
      Interval forcing = size(lambda).times(residual).plus(Interval.point(slope.remainder()));
      Interval added = forcing.times(TWO).times(growth);
      double reach = old.times(growth).plus(added).plus(residual).upper();
      if (reach < width) {
        double error =
            old.times(total(lambda, Interval.ONE).range().apply(Op.EXP)).plus(added).upper();
        TaylorModel end = start.polynomial().plus(free.total(STEP)).widened(error);
        return result(tube, end, Interval.point(reach).over(Interval.point(width)), added.upper());
      }
      width = 2 * reach;
    }
    throw new Refusal("an orbit could not be enclosed");
  }

  /** The orbits keep to a share of the tube's width. */
  private Result result(Motion tube, TaylorModel end, Interval share, double error) {
    TaylorModel[] direction = {moving[0][1], moving[1][1]};
    TaylorModel pace = cross(tube.m(), direction).over(tube.flux());
    TaylorModel[] z = tube.z();
    TaylorModel[] f = tube.f();
    return new Result(
        new Leg(line, z[0].range(), z[1].range(), f[0].range(), f[1].range()),
        end,
        total(pace, share),
        withDivergence ? total(pace.times(f[2]), share) : end.basis().constant(Interval.INVALID),
        error);
  }

  private Motion motion(TaylorModel w, boolean divergence) {
    Basis basis = w.basis();
    TaylorModel[] z = new TaylorModel[2];
    TaylorModel[] a = new TaylorModel[2];
    TaylorModel[] m = new TaylorModel[2];
    for (int axis = 0; axis < 2; axis++) {
      a[axis] = moving[axis][1].in(basis);
      z[axis] = w.times(a[axis]).plus(moving[axis][0].in(basis));
      m[axis] = w.times(moving[axis][3].in(basis)).plus(moving[axis][2].in(basis));
    }
    TaylorModel[] point = centre.absolute(z);
    TaylorModel[] f =
        divergence ? centre.field().ratesAndDivergence(point) : centre.field().rates(point);
    return new Motion(z, f, m, cross(f, a));
  }

  /** Room for rounding, which on a small orbit can outweigh the error of the guess. */
  private double noise(TaylorModel guess) {
    return 1e-12 * guess.magnitude()
        + 1e-12 / (moving[0][1].magnitude() + moving[1][1].magnitude());
  }

  private static TaylorModel total(TaylorModel integrand, Interval share) {
    double fromError = size(integrand.cofactor(ERROR)).times(share).upper();
    return integrand.without(ERROR).widened(fromError).total(STEP);
  }

  private static Interval size(TaylorModel model) {
    return Interval.point(model.magnitude());
  }

  private static TaylorModel cross(TaylorModel[] a, TaylorModel[] b) {
    return a[0].times(b[1]).minus(a[1].times(b[0]));
  }
}
