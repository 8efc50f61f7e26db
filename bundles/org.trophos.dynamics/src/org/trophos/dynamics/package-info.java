/**
 * What a model does, as observed: its cycles, its regime, and who can invade.
 *
 * <p>A rate of invasion is a limit as the invader becomes rare. For stages it is the rightmost
 * eigenvalue, or the leading Floquet exponent, of their linear equations. Where invasions form a
 * loop, a linear program finds their weights. Persistence also follows orbits within the model's
 * ranges, some from beside each point where the rates are 0/0, unless the theorems' standing
 * hypotheses hold.
 */
@NonNullByDefault
package org.trophos.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
