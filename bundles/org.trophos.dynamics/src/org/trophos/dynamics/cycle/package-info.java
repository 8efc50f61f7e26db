/**
 * The search for limit cycles.
 *
 * <p>In a plane, the extrema of a return map are refined as well as its zeros, so close pairs are
 * found. In more variables, orbits are closed by Newton's method, and from five on their stiff
 * parts use the Rosenbrock method Rodas5P. A cycle too small for either search, just beside a Hopf
 * point, comes from the normal form. A face is left out if its rates per head are linear, b + Ax,
 * and CA + AᵀC is negative definite for one of two positive diagonal matrices C.
 */
@NonNullByDefault
package org.trophos.dynamics.cycle;

import org.eclipse.jdt.annotation.NonNullByDefault;
