/**
 * Looks for the moves of a proof about any number of variables. Nothing here needs to be right.
 *
 * <p>V′ is linear in the coefficients of V. A linear program finds those with the widest margin on
 * sampled points, the points where that fails are added, and the degree rises when no margin is
 * left. The coefficients are then cut to as few digits as keep the margin. The checker halves cells
 * in a fixed way, with Taylor models of degree 3. Work is counted, not timed, so a verdict does not
 * depend on the machine.
 */
@NonNullByDefault
package org.trophos.webs.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
