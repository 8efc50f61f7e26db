package org.trophos.math.linear;

import org.trophos.math.Numbers;

/** A complex eigenvalue. */
public record Eigenvalue(double re, double im) {
  public double modulus() {
    return Math.hypot(re, im);
  }

  public String format(int digits) {
    String real = Numbers.format(re, digits);
    return im == 0
        ? real
        : real + (im < 0 ? " − " : " + ") + Numbers.format(Math.abs(im), digits) + "i";
  }

  @Override
  public String toString() {
    return format(6);
  }
}
