package org.trophos.flow.ode;

import java.util.Arrays;

/**
 * The stiff method for many variables at a coarse tolerance: Rodas5P (Steinebach 2023), of order 5.
 * A step takes one elimination and eight solutions, where {@link Extrapolation} takes seven and 35.
 * It needs the true Jacobian, so it cannot carry tangent vectors or integrals.
 *
 * <p>Stage i solves (I − γhJ) kᵢ = γ (h f(x + Σ aᵢⱼ kⱼ) + Σ cᵢⱼ kⱼ). The last stage is taken at the
 * result of order 4, and its k is both the last correction and the estimate of the error.
 */
final class Rosenbrock implements Method {
  private static final double GAMMA = 0.21193756319429014;

  /** Each later stage starts from the one before, with that stage's k added. */
  private static final double[][] A = {
    {},
    {3},
    {2.849394379747939, 0.45842242204463923},
    {-6.954028509809101, 2.489845061869568, -10.358996098473584},
    {2.8029986275628964, 0.5072464736228206, -0.3988312541770524, -0.04721187230404641},
    {
      -7.502846399306121,
      2.561846144803919,
      -11.627539656261098,
      -0.18268767659942256,
      0.030198172008377946
    }
  };

  private static final double[][] C = {
    {},
    {-14.155112264123755},
    {-17.97296035885952, -2.859693295451294},
    {147.12150275711716, -1.41221402718213, 71.68940251302358},
    {165.43517024871676, -0.4592823456491126, 42.90938336958603, -5.961986721573306},
    {
      24.854864614690072,
      -3.0009227002832186,
      47.4931110020768,
      5.5814197821558125,
      -0.6610691825249471
    },
    {
      30.91273214028599,
      -3.1208243349937974,
      77.79954646070892,
      34.28646028294783,
      -19.097331116725623,
      -28.087943162872662
    },
    {
      37.80277123390563,
      -3.2571969029072276,
      112.26918849496327,
      66.9347231244047,
      -40.06618937091002,
      -54.66780262877968,
      -9.48861652309627
    }
  };

  private final Equations equations;
  private final int dimension;
  private final Resolvent resolvent;
  private final double[][] stages;
  private final double[] rates;

  Rosenbrock(Equations equations) {
    this.equations = equations;
    dimension = equations.dimension();
    resolvent = new Resolvent(equations);
    stages = new double[C.length][dimension];
    rates = new double[dimension];
  }

  @Override
  public double step(
      double[] state, double[] slope, double length, double[] allowance, double[] next) {
    resolvent.linearise(state, length, allowance);
    resolvent.factor(GAMMA * length);
    for (int stage = 0; stage < C.length; stage++) {
      if (stage < A.length) {
        System.arraycopy(state, 0, next, 0, dimension);
        for (int j = 0; j < stage; j++) {
          add(next, A[stage][j], stages[j]);
        }
      } else {
        add(next, 1, stages[stage - 1]);
      }
      if (stage > 0) {
        equations.rates().run(next, rates);
      }
      double[] own = stages[stage];
      Arrays.fill(own, 0);
      add(own, GAMMA * length, stage == 0 ? slope : rates);
      for (int j = 0; j < stage; j++) {
        add(own, GAMMA * C[stage][j], stages[j]);
      }
      resolvent.solve(own, 0);
    }
    double[] last = stages[C.length - 1];
    add(next, 1, last);
    double error = 0;
    for (int i = 0; i < dimension; i++) {
      error += Math.abs(last[i]) / allowance[i];
    }
    return error;
  }

  /** The last stages have looked at the end already. */
  @Override
  public double recheck(double[] nextSlope, double length, double[] allowance) {
    return 0;
  }

  @Override
  public double stiffness(double[] next, double[] nextSlope, double[] allowance) {
    return resolvent.radius(allowance);
  }

  private static void add(double[] sum, double weight, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
