package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.trophos.flow.Flow;
import org.trophos.flow.Variational;
import org.trophos.flow.ode.Equations;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Products;

/**
 * Follows one piece of a {@link Mesh}, with its derivatives. Unlike {@link Shooting} it controls
 * their error too, because beside a saddle the orbit itself has none.
 */
public final class Pieces {
  private static final int MOST_STEPS = 3000;

  /**
   * The derivatives may err by so many times as much as the orbit, and never by more than the
   * second.
   */
  private static final double SLOPE_SLACK = 1e3;

  private static final double ROUGHEST_SLOPE = 1e-5;

  private final Flow flow;
  private final int size;
  private final int columns;
  private final int controlled;
  private final int transversal;
  private final Variational tangents;
  private final Integrator integrator;

  /**
   * Where a piece ends.
   *
   * @param derivatives of the end, row by row, in each of the flow's columns
   * @param divergence its integral, like the next two
   * @param exponents of the transversal rates
   * @param sums of the coordinates
   */
  public record Piece(
      double[] end,
      double[] rates,
      double[] derivatives,
      double divergence,
      double[] exponents,
      double[] sums) {}

  /** The point is any at which the flow has a value. */
  public Pieces(Flow flow, double[] point) {
    this.flow = flow;
    size = flow.dimension();
    columns = flow.columns();
    tangents = new Variational(size, columns);
    controlled = size * (1 + columns);
    transversal = flow.linearise(point).length - controlled;
    integrator =
        new Integrator(
            new Equations(controlled, 0, 1 + transversal + size, this::rates, this::jacobian));
  }

  /**
   * Nothing if it cannot be followed. The scales are the changes that count as 1 in the parameters.
   */
  public Optional<Piece> follow(
      double[] start, double duration, double tolerance, double[] scales) {
    double[] extended = Arrays.copyOf(start, controlled);
    for (int k = 0; k < size * columns; k++) {
      int i = k % size;
      int column = k / size;
      extended[size + k] = i == column ? 1 : 0;
      integrator.allow(
          size + k,
          Math.min(ROUGHEST_SLOPE, SLOPE_SLACK * tolerance),
          flow.unit(i, start[i])
              / (column < size ? flow.unit(column, start[column]) : scales[column - size]),
          1);
    }
    flow.allow(integrator, tolerance);
    integrator.start(extended, 1);
    for (int step = 0; integrator.now().time() < duration; step++) {
      if (step > MOST_STEPS || !integrator.advance(duration)) {
        return Optional.empty();
      }
    }
    double[] end = integrator.now().state();
    double[] derivatives = new double[size * columns];
    Arrays.setAll(derivatives, k -> end[size * (1 + k % columns) + k / columns]);
    return Optional.of(
        new Piece(
            Arrays.copyOf(end, size),
            Arrays.copyOf(integrator.now().slope(), size),
            derivatives,
            end[controlled],
            Arrays.copyOfRange(end, controlled + 1, controlled + 1 + transversal),
            Arrays.copyOfRange(end, controlled + 1 + transversal, end.length)));
  }

  /** Those of the multipliers of a whole mesh, without the trivial one; largest first. */
  public List<Eigenvalue> logarithms(List<Piece> pieces) {
    if (size == 2) {
      return List.of(new Eigenvalue(pieces.stream().mapToDouble(Piece::divergence).sum(), 0));
    }
    // In bases whose first vector is the direction of motion, the rest of each matrix has the
    // others.
    List<RealMatrix> bases =
        pieces.stream()
            .map(
                piece ->
                    new QRDecomposition(
                            Products.matrix(size, 1, (i, j) -> piece.rates()[i] / flow.unit(i, 0)))
                        .getQ())
            .toList();
    List<double[]> factors = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      double[] own = pieces.get(k).derivatives();
      RealMatrix turned =
          bases
              .get(k)
              .transpose()
              .multiply(
                  Products.matrix(
                      size,
                      size,
                      (i, j) -> own[i * columns + j] * flow.unit(j, 0) / flow.unit(i, 0)))
              .multiply(bases.get((k + pieces.size() - 1) % pieces.size()));
      factors.add(
          Arrays.stream(turned.getSubMatrix(1, size - 1, 1, size - 1).getData())
              .flatMapToDouble(Arrays::stream)
              .toArray());
    }
    return Products.logarithms(factors, size - 1);
  }

  private void rates(double[] state, double[] result) {
    double[] linear = flow.linearise(state);
    System.arraycopy(linear, 0, result, 0, size);
    tangents.carry(linear, state, result);
    double trace = 0;
    for (int i = 0; i < size; i++) {
      trace += linear[size + i * columns + i];
    }
    result[controlled] = trace;
    System.arraycopy(linear, controlled, result, controlled + 1, transversal);
    System.arraycopy(state, 0, result, controlled + 1 + transversal, size);
  }

  /** The stiff method keeps its order with only the blocks on the diagonal. */
  private void jacobian(double[] state, double[] result) {
    double[] linear = flow.linearise(state);
    Arrays.fill(result, 0);
    for (int k = 0; k < controlled; k++) {
      System.arraycopy(
          linear, size + k % size * columns, result, k * controlled + k / size * size, size);
    }
  }
}
