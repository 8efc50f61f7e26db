package org.trophos.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1.3788,1.3788",
    "-0.000012345678,−1.23457e-5",
    "8000000,8000000",
    "8e7,8e7",
    "-0.0,0",
    "Infinity,∞"
  })
  void formatsSixDigits(double value, String expected) {
    assertEquals(expected, Numbers.format(value));
  }

  @Test
  void literalsReadBackExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      assertEquals(value, Double.parseDouble(Numbers.literal(value)));
    }
  }

  @Test
  void aDecimalCommaInAFieldIsADecimalPoint() {
    assertEquals(OptionalDouble.of(1.5), Numbers.parse(" 1,5 "));
    assertEquals(OptionalDouble.of(-2e-7), Numbers.parse("−2e−7"));
    for (String bad : List.of("", "1,000.5", "1e999", "NaN", "0x10", "1d")) {
      assertEquals(OptionalDouble.empty(), Numbers.parse(bad), bad);
    }
  }

  @Test
  void roundOffHasNoSign() {
    Estimate residue = Estimate.of(0.1).times(Estimate.of(3)).minus(Estimate.of(0.3));
    assertNotEquals(0, residue.value());
    assertEquals(Sign.ZERO, residue.sign());
    assertEquals(Sign.POSITIVE, Estimate.of(1e-200).times(Estimate.of(1e-90)).sign());
  }
}
