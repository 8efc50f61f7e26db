/** Dulac's criterion with the multiplier ρ(y)^(β − 1)/φ(x), after Bolger et al. 2020. */
@NonNullByDefault
package org.trophos.theorems.dulac;

import org.eclipse.jdt.annotation.NonNullByDefault;
