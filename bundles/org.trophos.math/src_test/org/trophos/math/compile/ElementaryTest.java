package org.trophos.math.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryTest {
  @Test
  void eachAgreesWithTheStrictLibraryAtEveryScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50_000; trial++) {
      double z =
          random.nextDouble(-1, 1)
              * Math.pow(
                  10, trial % 2 == 0 ? random.nextDouble(-1, 2) : random.nextDouble(-300, 2.8));
      assertClose(StrictMath.expm1(z), Elementary.expm1(z));
      assertClose(StrictMath.log1p(z), Elementary.log1p(z));
      assertClose(1 / StrictMath.cosh(z), Elementary.sech(z));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void theEndsOfTheirDomainsAreKept(double z) {
    assertClose(StrictMath.expm1(z), Elementary.expm1(z));
    assertClose(1 / StrictMath.cosh(z), Elementary.sech(z));
    assertEquals(Math.max(z, 1), Elementary.max(z, 1));
    assertEquals(Math.max(1, z), Elementary.max(1, z));
  }

  private static void assertClose(double expected, double found) {
    assertEquals(expected, found, Double.isFinite(expected) ? 4 * Math.ulp(expected) : 0);
  }
}
