/**
 * The long run of models with periodic forcing, delays or switches. All of it is observed, and none
 * proved.
 *
 * <p>Solutions are followed from many starts, with and without each population, and looked at once
 * in each period. When one nearly repeats, Newton's method sharpens it. Multipliers come from
 * differences over short pieces of the turn, so their size costs no digits; one that a slide or an
 * event flattens is 0. A rate of invasion is the growth of a trace of the population over a whole
 * turn. Tori and chaos are told apart by how two nearby solutions part over hundreds of periods.
 */
@NonNullByDefault
package org.trophos.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
