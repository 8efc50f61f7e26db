package org.trophos.math.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LuTest {
  @Test
  void invertsTheHilbertMatrixColumnByColumn() {
    double[] hilbert = new double[9];
    Arrays.setAll(hilbert, k -> 1.0 / (k / 3 + k % 3 + 1));
    Lu lu = new Lu(3).factor(hilbert);
    double[] columns = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    for (int offset = 0; offset < 9; offset += 3) {
      lu.solve(columns, offset);
    }
    assertArrayEquals(new double[] {9, -36, 30, -36, 192, -180, 30, -180, 180}, columns, 1e-11);
    assertEquals(1.0 / 2160, lu.determinant(), 1e-16);
  }

  /** Rows change places at later stages too, when multiples are already stored. */
  @Test
  void aVandermondeSystemGivesThePolynomialsCoefficients() {
    double[] matrix = new double[16];
    Arrays.setAll(matrix, k -> Math.pow(k / 4 + 1, k % 4));
    Lu lu = new Lu(4).factor(matrix);
    // 1 − 2x + 3x² − 4x³ at x = 1, 2, 3, 4.
    double[] values = {-2, -23, -86, -215};
    assertArrayEquals(new double[] {1, -2, 3, -4}, lu.solve(values, 0), 1e-12);
    // The product of the differences between those x.
    assertEquals(12, lu.determinant(), 1e-12);
  }

  @Test
  void aPermutationsDeterminantIsItsSign() {
    Lu lu = new Lu(3);
    assertEquals(-1, lu.factor(new double[] {0, 0, 1, 0, 1, 0, 1, 0, 0}).determinant());
    assertEquals(1, lu.factor(new double[] {0, 1, 0, 0, 0, 1, 1, 0, 0}).determinant());
    assertArrayEquals(new double[] {7, 5, 6}, lu.solve(new double[] {5, 6, 7}, 0));
  }

  /** With 1e-20 as the pivot the first unknown would come out as 0. */
  @Test
  void thePivotIsTheEntryOfLargestMagnitude() {
    Lu lu = new Lu(2).factor(new double[] {1e-20, 1, -1, 1});
    assertArrayEquals(new double[] {1, 1}, lu.solve(new double[] {1, 0}, 0), 1e-15);
  }

  @Test
  void aTinyMatrixIsNotTakenForSingular() {
    Lu lu = new Lu(2).factor(new double[] {2e-200, 1e-200, 1e-200, -3e-200});
    assertArrayEquals(new double[] {1, 2}, lu.solve(new double[] {4e-200, -5e-200}, 0), 1e-14);
    assertEquals(2e-200, lu.smallestPivot());
  }

  /** The zero pivot is not the last, so elimination has to go on past it. */
  @Test
  void aSingularMatrixHasNoFiniteSolution() {
    Lu lu = new Lu(3).factor(new double[] {1, 2, 3, 2, 4, 5, 4, 8, 1});
    assertEquals(0, Math.abs(lu.determinant()));
    assertEquals(0, lu.smallestPivot());
    assertFalse(Arrays.stream(lu.solve(new double[] {1, 0, 0}, 0)).allMatch(Double::isFinite));
  }

  @Test
  void theCallersMatrixIsKept() {
    double[] matrix = {1, 2, 3, 4};
    new Lu(2).factor(matrix);
    assertArrayEquals(new double[] {1, 2, 3, 4}, matrix);
  }
}
