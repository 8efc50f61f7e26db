/**
 * Taylor models: polynomials that enclose functions, every rounding included.
 *
 * <p>A remainder takes in the truncated terms and Lagrange's remainder for each function; 2⁻⁵³ of
 * the size of the terms for each rounding, with a factor 1 + 2⁻³⁶ for the rounding of the bound
 * itself; and 2⁻⁵⁰⁰ in each operation, for underflow. Function values come from the interval
 * arithmetic. A rate is divided by its population through divided differences, so atan(bx)/x keeps
 * its digits however small x is.
 */
@NonNullByDefault
package org.trophos.math.taylor;

import org.eclipse.jdt.annotation.NonNullByDefault;
