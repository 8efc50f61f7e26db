package org.trophos.math.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;

/**
 * Where a curve is positive, negative, flat or undefined on a grid, and its zeros. A sample whose
 * sign is lost in round-off never counts as a sign, so noise makes no zeros.
 *
 * @param stretches from left to right; two of one sign are neighbours where the curve touches zero
 * @param zeros the isolated zeros, each with the distance within which the curve is round-off
 */
public record SignChart(List<Stretch> stretches, List<Estimate> zeros) {

  /** A maximal part of the axis with one sign, and a point well inside it. */
  public record Stretch(double from, double to, Sign sign, double witness) {}

  public static SignChart of(Curve curve, Grid grid) {
    return new Reader(curve, grid.withTurningPoints(curve)).read();
  }

  public Optional<Stretch> first(Sign sign) {
    return stretches.stream().filter(stretch -> stretch.sign() == sign).findFirst();
  }

  /** The stretches, with neighbours of one sign joined. */
  public List<Stretch> joined() {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch next : stretches) {
      if (!joined.isEmpty() && joined.getLast().sign() == next.sign()) {
        Stretch last = joined.removeLast();
        joined.add(new Stretch(last.from(), next.to(), last.sign(), last.witness()));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  /** The stretches after which the sign is the opposite one, at once or after a flat stretch. */
  public List<Stretch> beforeSignChanges() {
    List<Stretch> signed =
        joined().stream().filter(stretch -> stretch.sign() != Sign.ZERO).toList();
    return IntStream.range(0, signed.size() - 1)
        .filter(
            i ->
                signed.get(i).sign().isStrict()
                    && signed.get(i + 1).sign() == signed.get(i).sign().opposite())
        .mapToObj(signed::get)
        .toList();
  }

  /** Walks the samples once, from each one with a clear sign to the next. */
  private static final class Reader {
    private final Curve curve;
    private final double[] xs;
    private final Estimate[] ys;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Estimate> zeros = new ArrayList<>();
    private double from;
    private int firstInStretch;

    Reader(Curve curve, Grid grid) {
      this.curve = curve;
      xs = grid.points();
      ys = grid.sample(curve);
      from = xs[0];
    }

    SignChart read() {
      int previous = -1;
      for (int i = 0; i < xs.length; i++) {
        if (ys[i].sign() == Sign.ZERO) {
          continue;
        }
        if (previous >= 0) {
          bridge(previous, i);
        } else if (isFlatEnd(0, i - 1)) {
          flat(0, i - 1);
        }
        previous = i;
      }
      int last = xs.length - 1;
      if (previous < 0) {
        flat(0, last);
      } else if (isFlatEnd(previous + 1, last)) {
        close(xs[previous + 1], previous);
        flat(previous + 1, last);
      } else {
        close(xs[last], previous);
      }
      return new SignChart(stretches, zeros);
    }

    /** Accounts for what lies between two samples with clear signs. */
    private void bridge(int i, int j) {
      Sign left = ys[i].sign();
      Sign right = ys[j].sign();
      if (left == Sign.UNDEFINED || right == Sign.UNDEFINED) {
        if (left != right) {
          close(left == Sign.UNDEFINED ? xs[j] : xs[i], i);
        }
      } else if (isWide(i + 1, j - 1) && touch(i, j).isPresent()) {
        close(xs[i + 1], i);
        flat(i + 1, j - 1);
      } else if (left != right) {
        double root = Roots.signChange(curve, xs[i], xs[j]);
        close(root, i);
        if (isZero(curve.at(root), i, j)) {
          zeros.add(Roots.withUncertainty(curve, root));
        }
      } else if (j > i + 1) {
        touch(i, j)
            .ifPresent(
                root -> {
                  close(root, i);
                  zeros.add(Roots.withUncertainty(curve, root));
                });
      }
    }

    /** Tells a zero from a pole, through which the sign changes too. */
    private boolean isZero(Estimate y, int i, int j) {
      return y.isResolved()
          && Math.abs(y.value()) <= Math.max(Math.abs(ys[i].value()), Math.abs(ys[j].value()));
    }

    /** The flattest of the samples between i and j that are zero to within their error. */
    private Optional<Double> touch(int i, int j) {
      return IntStream.range(i + 1, j)
          .filter(k -> isZero(ys[k], i, j) && Math.abs(ys[k].value()) <= ys[k].error())
          .mapToObj(k -> xs[k])
          .min(Comparator.comparingDouble(x -> Math.abs(curve.derivative().at(x).value())));
    }

    private boolean isWide(int i, int j) {
      return j > i && xs[j] - xs[i] > Roots.FLAT_WIDTH * xs[j];
    }

    /**
     * At the grid's ends round-off is to be expected, so only what is exactly level is flat there.
     */
    private boolean isFlatEnd(int i, int j) {
      int end = i == 0 ? i : j;
      return isWide(i, j)
          && ys[end].isResolved()
          && (ys[end].isExactlyZero() || curve.derivative().at(xs[end]).isExactlyZero());
    }

    private void flat(int i, int j) {
      stretches.add(new Stretch(xs[i], xs[j], Sign.ZERO, (xs[i] + xs[j]) / 2));
      from = xs[j];
      firstInStretch = j + 1;
    }

    /** Ends the stretch whose last clear sample is i. */
    private void close(double to, int i) {
      double middle = (from + to) / 2;
      int witness = i;
      for (int k = firstInStretch; k < i; k++) {
        if (ys[k].sign() == ys[i].sign()
            && Math.abs(xs[k] - middle) < Math.abs(xs[witness] - middle)) {
          witness = k;
        }
      }
      stretches.add(new Stretch(from, to, ys[i].sign(), xs[witness]));
      from = to;
      firstInStretch = i + 1;
    }
  }
}
