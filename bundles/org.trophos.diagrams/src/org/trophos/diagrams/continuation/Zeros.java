package org.trophos.diagrams.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Finds the zeros of a problem's test functions along a curve, close pairs included.
 *
 * <p>A bifurcation shows as a change of sign between two nodes (Kuznetsov 2004, chapter 10), and is
 * located by Brent's method along the curve (Brent 1973). Two zeros within one step leave no change
 * of sign, so wherever a test dips towards zero steeply enough to reach it, the steps beside the
 * dip are halved first.
 */
public final class Zeros {
  private static final int MOST_SPLITS = 400;

  /** A step shorter than this is not split in search of a pair of zeros. */
  private static final double NARROWEST = 1e-8;

  /** A node is added at this share of the first and the last step from the curve's ends. */
  private static final double END_SPLIT = 0.02;

  private final Corrector corrector;
  private final List<Node> nodes = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  /**
   * A change of sign, between two nodes that were there before.
   *
   * @param smooth false if the function jumps, has a pole, or stays at zero for a while
   */
  public record Zero(Node node, int test, boolean smooth, Node before, Node after) {}

  private Zeros(Corrector corrector) {
    this.corrector = corrector;
  }

  /** Puts more nodes into the list, the zeros among them. */
  public static List<Zero> along(Corrector corrector, List<Node> nodes) {
    Zeros search = new Zeros(corrector);
    nodes.forEach(node -> search.insert(search.nodes.size(), node));
    // A dip shows only where there is a node on each side of it.
    search.split(nodes.size() - 2, 1 - END_SPLIT);
    search.split(0, END_SPLIT);
    int splits = 0;
    for (int k = 1; k < search.nodes.size() - 1 && splits < MOST_SPLITS; k++) {
      if (search.mayHidePair(k)
          && !corrector.problem().isAtCrossing(search.nodes.get(k))
          && search.split(search.width(k - 1) > search.width(k) ? k - 1 : k, 0.5)) {
        splits++;
        k = Math.max(0, k - 2);
      }
    }
    search.sharpenBrackets();
    List<Zero> zeros = search.zeros();
    nodes.clear();
    for (Node node : search.nodes) {
      nodes.add(node);
      int first = nodes.size();
      for (Zero zero : zeros) {
        if (zero.before() == node && zero.node() != node && zero.node() != zero.after()) {
          nodes.add(zero.node());
        }
      }
      if (nodes.size() > first + 1) {
        nodes
            .subList(first, nodes.size())
            .sort(Comparator.comparingDouble(found -> corrector.distance(node, found)));
      }
    }
    return zeros;
  }

  private void insert(int index, Node node) {
    nodes.add(index, node);
    values.add(index, corrector.problem().tests(node.sample()));
    if (corrector.problem().isDelicate(node)) {
      sharpen(index);
    }
  }

  /** A rough node beside a zero may have the wrong sign. */
  private void sharpenBrackets() {
    Set<Integer> tried = new HashSet<>();
    for (int k = 1; k < nodes.size(); k++) {
      if (changesSign(values.get(k - 1), values.get(k)) && tried.add(k)) {
        sharpen(k - 1);
        sharpen(k);
        k = Math.max(0, k - 2);
      }
    }
  }

  private static boolean changesSign(double[] before, double[] after) {
    for (int test = 0; test < after.length; test++) {
      if (before[test] * after[test] < 0) {
        return true;
      }
    }
    return false;
  }

  private void sharpen(int index) {
    Node rough = nodes.get(index);
    nodes.set(
        index, corrector.sharpened(rough, corrector.normal(rough.position(), rough.tangent())));
    values.set(index, corrector.problem().tests(nodes.get(index).sample()));
  }

  private boolean split(int index, double share) {
    Optional<Node> middle =
        index >= 0 && index < nodes.size() - 1 && width(index) > NARROWEST
            ? between(nodes.get(index), nodes.get(index + 1), share)
            : Optional.empty();
    middle.ifPresent(node -> insert(index + 1, node));
    return middle.isPresent();
  }

  /** Between two delicate nodes a rough one would only be solved again. */
  private Optional<Node> between(Node a, Node b, double share) {
    Problem problem = corrector.problem();
    return corrector.between(a, b, share, problem.isDelicate(a) && problem.isDelicate(b));
  }

  private double width(int index) {
    return corrector.distance(nodes.get(index), nodes.get(index + 1));
  }

  /** A convex function falls no faster beyond a node than it did up to it. */
  private boolean mayHidePair(int k) {
    for (int test = 0; test < values.get(k).length; test++) {
      double middle = values.get(k)[test];
      double before = values.get(k - 1)[test] / middle - 1;
      double after = values.get(k + 1)[test] / middle - 1;
      if (middle != 0
          && before >= 0
          && after >= 0
          && before + after > 0
          && Math.max(before * width(k) / width(k - 1), after * width(k - 1) / width(k)) > 0.5) {
        return true;
      }
    }
    return false;
  }

  private List<Zero> zeros() {
    List<Zero> zeros = new ArrayList<>();
    for (int test = 0; test < values.getFirst().length; test++) {
      int last = -1;
      for (int k = 0; k < nodes.size(); k++) {
        double sign = Math.signum(values.get(k)[test]);
        if (last >= 0
            && sign * values.get(last)[test] < 0
            && !(isTwin(last, test) && isTwin(k, test))) {
          add(zeros, zero(test, last, k));
        }
        last = Math.abs(sign) == 1 ? k : last;
      }
    }
    return zeros;
  }

  /** Two zeros that all but coincide are a touch, and round-off. */
  private void add(List<Zero> zeros, Zero next) {
    if (!zeros.isEmpty()
        && zeros.getLast().test() == next.test()
        && corrector.distance(zeros.getLast().node(), next.node()) < CurveTolerances.DOUBLE_ZERO) {
      zeros.removeLast();
    } else {
      zeros.add(next);
    }
  }

  /** The two of a complex pair give one value. */
  private boolean isTwin(int index, int test) {
    return test > 0 && values.get(index)[test] == values.get(index)[test - 1];
  }

  private Zero zero(int test, int first, int last) {
    Node before = nodes.get(first);
    Node after = nodes.get(last);
    if (last > first + 1) {
      int middle = (first + last) / 2;
      return new Zero(
          nodes.get(middle),
          test,
          last == first + 2 || corrector.distance(before, after) < CurveTolerances.POINTLIKE,
          nodes.get(middle - 1),
          nodes.get(middle + 1));
    }
    ToDoubleFunction<Node> function = node -> corrector.problem().tests(node.sample())[test];
    Node root = corrector.locate(before, after, function, true);
    double size = Math.max(Math.abs(values.get(first)[test]), Math.abs(values.get(last)[test]));
    return new Zero(
        root,
        test,
        Math.abs(function.applyAsDouble(root)) < CurveTolerances.CONTINUOUS * size,
        before,
        after);
  }
}
