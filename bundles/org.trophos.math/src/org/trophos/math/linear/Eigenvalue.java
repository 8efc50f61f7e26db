package org.trophos.math.linear;

import org.trophos.math.Numbers;

/** A complex eigenvalue. */
public record Eigenvalue(double re, double im) {
  @Override
  public String toString() {
    String real = Numbers.format(re);
    return im == 0 ? real : real + (im < 0 ? " − " : " + ") + Numbers.format(Math.abs(im)) + "i";
  }
}
