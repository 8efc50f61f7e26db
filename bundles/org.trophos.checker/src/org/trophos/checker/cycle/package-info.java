/**
 * The count of cycles in the plane, concluded from a certificate with no search. The theorem is in
 * docs/portraits.md, and each class gives its own estimate.
 *
 * <p>A certificate has a <em>nest</em> for each centre, with at most 1,000 cuts, 2,000 passages and
 * 1,000,000 lines. Its coordinates are z = (u, v) = (ln(x/x*), ln(y/y*)), and J is the Jacobian at
 * the centre.
 *
 * <ul>
 *   <li>{@code weight}: the ellipse is zᵀMz ≤ level, where M is the polynomial part of det J·W +
 *       adj(J)ᵀ·W·adj(J), and W = diag(1, weight).
 *   <li>{@code radius}: the level is radius²·det M / max(M₁₁, M₂₂), from bounds on these.
 *   <li>{@code ray}: RIGHT, UP, LEFT or DOWN, for the half-axis +u, +v, −u or −v.
 *   <li>{@code cuts}: the upper ends of the section's cells. There are none if the ellipse is tied
 *       directly.
 *   <li>{@code passages}: from the inside out. Each must extend the cover, but for close-ups.
 *   <li>{@code tie}: a passage of radius 0, on any lines. It starts in the ellipse or on the
 *       covered stretch, and ends outside, or in the ellipse or across the covered stretch of an
 *       earlier nest. Or it starts outside and ends in the ellipse.
 * </ul>
 *
 * <p>A passage has {@code lines}, each (u, v) + w·(du, dv). Except in a tie, the first and last lie
 * along the section, and the first has the ray's unit vector. Its orbits start at |w| ≤ {@code
 * radius}. Its Taylor models have a {@code degree} from 2 to 10, towards which a varied parameter
 * counts {@code parameterWeight}. The first tubes and the last may meet the section, for as long as
 * the rate across it has the section's sign in them. All others must miss it. Time need not be
 * monotone along a passage, since the tubes cover all of it.
 *
 * <p>With radius 0 a passage is a <em>jump</em>, which gives one clear stretch. Otherwise it is a
 * <em>piece</em>, which is halved, up to 14 times, until each part is clear or belongs to a run;
 * the cover stops at the first part that is neither. A piece that is covered already is a
 * <em>close-up</em>. It must hold one cycle, which only one counted run can hold, and it replaces
 * that cycle's enclosures. Jumps and ties may cross kinks. A step takes up to 1.8 of the integral
 * of |div f|.
 */
@NonNullByDefault
package org.trophos.checker.cycle;

import org.eclipse.jdt.annotation.NonNullByDefault;
